export { type WireColumn, wireColumn } from './client-values.ts';
export { doubleParameter, integerParameter, mariadb, mysql } from './mysql.ts';
export { mysqlError } from './server/errors.ts';
