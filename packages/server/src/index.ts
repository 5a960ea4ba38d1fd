export { withSystemCatalog } from './catalog/system-catalog.ts';
export { type HoloServer, type ServeOptions, serve } from './serve.ts';
export { onEachMessage } from './sockets/scheduler.ts';
