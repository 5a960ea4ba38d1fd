export { type PrepareOptions, type PrepareReport, prepare } from '@holorm/prepare';
