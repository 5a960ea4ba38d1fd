import * as holorm from 'holorm/typeorm';
import * as typeorm from 'typeorm';

export { seedDatabase } from 'holorm/seed';
export { holorm, typeorm };
