export { type PrepareOptions, type PrepareReport, prepare } from './prepare.ts';
