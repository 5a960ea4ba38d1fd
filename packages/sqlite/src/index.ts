export { decode, floatParameter, sqlite } from './sqlite.ts';
