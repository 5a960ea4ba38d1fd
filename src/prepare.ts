export { type PrepareOptions, type PrepareReport, prepare } from '@holorm/prepare';
export type { Progress } from '@holorm/seed';
