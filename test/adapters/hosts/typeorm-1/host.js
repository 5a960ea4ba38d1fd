import * as holorm from 'holorm/typeorm';
import * as typeorm from 'typeorm';

export { holorm, typeorm };
