export { withSystemCatalog } from './catalog/system-catalog.ts';
export { onEachMessage } from './scheduler.ts';
export { type HoloServer, type ServeOptions, serve } from './serve.ts';
