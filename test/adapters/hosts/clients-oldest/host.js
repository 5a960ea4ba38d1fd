import * as holorm from 'holorm';
import pg from 'pg';

export { createPg } from 'holorm/pg';
export { scanDatabase, seedDatabase } from 'holorm/seed';
export { holorm, pg };
