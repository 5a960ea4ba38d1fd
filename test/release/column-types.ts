import { ALL_TYPES } from '../config/types.fixture.ts';

const names = (list: string) => list.trim().split(/;\s+/);

const MYSQL = names(`
  boolean; tinyint; tinyint unsigned; smallint; mediumint; int; int unsigned; bigint; bigint unsigned; decimal;
  decimal(10,2); float; double; bit(1); bit(12); char(3); char(36); varchar(12); varchar(255); tinytext; text; longtext;
  binary(16); varbinary(8); blob; date; time; time(3); datetime; datetime(6); timestamp; timestamp(3); year; json;
  enum('b','a'); set('a','b','c')`);

const SQLITE = names(`
  integer; int; tinyint; bigint; boolean; real; float; double; numeric; decimal(10,2); text; varchar; varchar(12);
  char(3); clob; blob; date; time; datetime; json`);

/** The types of each dialect whose default values the first release had. */
export const COLUMN_TYPES = { postgres: ALL_TYPES, mysql: MYSQL, mariadb: [...MYSQL, 'uuid'], sqlite: SQLITE };
