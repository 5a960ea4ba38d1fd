import * as holorm from 'holorm/typeorm';
import * as typeorm from 'typeorm';

export * as seed from 'holorm/seed';
export { holorm, typeorm };
