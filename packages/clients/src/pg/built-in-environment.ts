import pgTypes from 'pg-types';
import type { PgDefaults, PgEnvironment, TypeParser, TypeRegistry } from './environment.ts';
import { ServerError } from './server-error.ts';

const INT4 = 23;
const INT8 = 20;
const INT4_ARRAY = 1007;
const INT8_ARRAY = 1016;

const types: TypeRegistry = pgTypes;
const parseBigInteger: TypeParser = types.getTypeParser(INT8);
const parseBigIntegers: TypeParser = types.getTypeParser(INT8_ARRAY);

const defaults: PgDefaults = {
  parseInputDatesAsUTC: false,
  set parseInt8(asNumbers: boolean) {
    types.setTypeParser(INT8, asNumbers ? types.getTypeParser(INT4) : parseBigInteger);
    types.setTypeParser(INT8_ARRAY, asNumbers ? types.getTypeParser(INT4_ARRAY) : parseBigIntegers);
  },
};

/** For an app that has no `pg` of its own. Like pg's, these settings hold for the whole process. */
export const builtInEnvironment: PgEnvironment = { types, defaults, DatabaseError: ServerError };
