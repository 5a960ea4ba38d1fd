// MikroORM's synchronous start requires this entry by name. It is JavaScript so that no declarations are shipped for it.
export { edition, HoloError, rules } from '../packages/mikro-orm/src/edition-2.ts';
