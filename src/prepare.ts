export type { Progress } from '@holorm/files';
export { type PrepareOptions, type PrepareReport, prepare } from '@holorm/prepare';
