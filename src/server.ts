export { type HoloServer, type ServeOptions, serve } from '@holorm/server';
