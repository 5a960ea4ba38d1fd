import { DatabaseError } from '@holorm/core';

/**
 * The name that `mysql2` gives each error number, and the SQLSTATE that the server sends with it. It knows only MySQL's
 * names, so MariaDB's own errors, from 4000 up, go under names that don't describe them.
 */
const ERRORS = {
  1036: ['ER_OPEN_AS_READONLY', 'HY000'],
  1041: ['ER_OUT_OF_RESOURCES', 'HY000'],
  1048: ['ER_BAD_NULL_ERROR', '23000'],
  1049: ['ER_BAD_DB_ERROR', '42000'],
  1051: ['ER_BAD_TABLE_ERROR', '42S02'],
  1052: ['ER_NON_UNIQ_ERROR', '23000'],
  1054: ['ER_BAD_FIELD_ERROR', '42S22'],
  1055: ['ER_WRONG_FIELD_WITH_GROUP', '42000'],
  1056: ['ER_WRONG_GROUP_FIELD', '42000'],
  1059: ['ER_TOO_LONG_IDENT', '42000'],
  1060: ['ER_DUP_FIELDNAME', '42S21'],
  1062: ['ER_DUP_ENTRY', '23000'],
  1064: ['ER_PARSE_ERROR', '42000'],
  1065: ['ER_EMPTY_QUERY', '42000'],
  1066: ['ER_NONUNIQ_TABLE', '42000'],
  1093: ['ER_UPDATE_TABLE_USED', 'HY000'],
  1094: ['ER_NO_SUCH_THREAD', 'HY000'],
  1096: ['ER_NO_TABLES_USED', 'HY000'],
  1104: ['ER_TOO_BIG_SELECT', '42000'],
  1105: ['ER_UNKNOWN_ERROR', 'HY000'],
  1109: ['ER_UNKNOWN_TABLE', '42S02'],
  1110: ['ER_FIELD_SPECIFIED_TWICE', '42000'],
  1111: ['ER_INVALID_GROUP_FUNC_USE', 'HY000'],
  1136: ['ER_WRONG_VALUE_COUNT_ON_ROW', '21S01'],
  1139: ['ER_REGEXP_ERROR', '42000'],
  1140: ['ER_MIX_OF_GROUP_FUNC_AND_FIELDS', '42000'],
  1146: ['ER_NO_SUCH_TABLE', '42S02'],
  1176: ['ER_KEY_DOES_NOT_EXITS', '42000'],
  1193: ['ER_UNKNOWN_SYSTEM_VARIABLE', 'HY000'],
  1205: ['ER_LOCK_WAIT_TIMEOUT', 'HY000'],
  1210: ['ER_WRONG_ARGUMENTS', 'HY000'],
  1213: ['ER_LOCK_DEADLOCK', '40001'],
  1221: ['ER_WRONG_USAGE', 'HY000'],
  1222: ['ER_WRONG_NUMBER_OF_COLUMNS_IN_SELECT', '21000'],
  1231: ['ER_WRONG_VALUE_FOR_VAR', '42000'],
  1235: ['ER_NOT_SUPPORTED_YET', '42000'],
  1241: ['ER_OPERAND_COLUMNS', '21000'],
  1242: ['ER_SUBQUERY_NO_1_ROW', '21000'],
  1248: ['ER_DERIVED_MUST_HAVE_ALIAS', '42000'],
  1253: ['ER_COLLATION_CHARSET_MISMATCH', '42000'],
  1264: ['ER_WARN_DATA_OUT_OF_RANGE', '22003'],
  1265: ['WARN_DATA_TRUNCATED', '01000'],
  1273: ['ER_UNKNOWN_COLLATION', 'HY000'],
  1292: ['ER_TRUNCATED_WRONG_VALUE', '22007'],
  1305: ['ER_SP_DOES_NOT_EXIST', '42000'],
  1317: ['ER_QUERY_INTERRUPTED', '70100'],
  1327: ['ER_SP_UNDECLARED_VAR', '42000'],
  1353: ['ER_VIEW_WRONG_LIST', 'HY000'],
  1364: ['ER_NO_DEFAULT_FOR_FIELD', 'HY000'],
  1365: ['ER_DIVISION_BY_ZERO', '22012'],
  1366: ['ER_TRUNCATED_WRONG_VALUE_FOR_FIELD', '22007'],
  1406: ['ER_DATA_TOO_LONG', '22001'],
  1411: ['ER_WRONG_VALUE_FOR_TYPE', 'HY000'],
  1426: ['ER_TOO_BIG_PRECISION', '42000'],
  1427: ['ER_M_BIGGER_THAN_D', '42000'],
  1451: ['ER_ROW_IS_REFERENCED_2', '23000'],
  1452: ['ER_NO_REFERENCED_ROW_2', '23000'],
  1525: ['ER_WRONG_VALUE', 'HY000'],
  1568: ['ER_CANT_CHANGE_TX_CHARACTERISTICS', '25001'],
  1582: ['ER_WRONG_PARAMCOUNT_TO_NATIVE_FCT', '42000'],
  1630: ['ER_FUNC_INEXISTENT_NAME_COLLISION', '42000'],
  1690: ['ER_DATA_OUT_OF_RANGE', '22003'],
  1701: ['ER_TRUNCATE_ILLEGAL_FK', '42000'],
  1792: ['ER_CANT_EXECUTE_IN_READ_ONLY_TRANSACTION', '25006'],
  1906: ['ER_WARNING_NON_DEFAULT_VALUE_FOR_GENERATED_COLUMN', 'HY000'],
  1927: ['ER_CONNECTION_KILLED', '70100'],
  1969: ['ER_STATEMENT_TIMEOUT', '70100'],
  3024: ['ER_QUERY_TIMEOUT', 'HY000'],
  3029: ['ER_AGGREGATE_ORDER_NON_AGG_QUERY', 'HY000'],
  3057: ['ER_USER_LOCK_WRONG_NAME', '42000'],
  3065: ['ER_FIELD_IN_ORDER_NOT_SELECT', 'HY000'],
  3066: ['ER_AGGREGATE_IN_ORDER_NOT_SELECT', 'HY000'],
  3105: ['ER_NON_DEFAULT_VALUE_FOR_GENERATED_COLUMN', 'HY000'],
  3140: ['ER_INVALID_JSON_TEXT', '22032'],
  3141: ['ER_INVALID_JSON_TEXT_IN_PARAM', '22032'],
  3146: ['ER_INVALID_TYPE_FOR_JSON', '22032'],
  3154: ['ER_JSON_BAD_ONE_OR_ALL_ARG', '42000'],
  3158: ['ER_JSON_DOCUMENT_NULL_KEY', '22032'],
  3568: ['ER_UNRESOLVED_TABLE_LOCK', 'HY000'],
  3569: ['ER_DUPLICATE_TABLE_LOCK', 'HY000'],
  3572: ['ER_LOCK_NOWAIT', 'HY000'],
  3575: ['ER_CTE_RECURSIVE_FORBIDS_AGGREGATION', 'HY000'],
  3579: ['ER_WINDOW_NO_SUCH_WINDOW', 'HY000'],
  3592: ['ER_WINDOW_ILLEGAL_ORDER_BY', 'HY000'],
  3593: ['ER_WINDOW_INVALID_WINDOW_FUNC_USE', 'HY000'],
  3636: ['ER_CTE_MAX_RECURSION_DEPTH', 'HY000'],
  3686: ['ER_REGEXP_INDEX_OUTOFBOUNDS_ERROR', 'HY000'],
  3819: ['ER_CHECK_CONSTRAINT_VIOLATED', 'HY000'],
  4002: ['ER_DA_ERROR_LOG_TABLE_DISABLED', 'HY000'],
  4008: ['ER_SPVAR_NONINTEGER_TYPE', 'HY000'],
  4009: ['WARN_UNSUPPORTED_ACL_TABLES_READ', 'HY000'],
  4015: ['ER_WRONG_PLACEMENT_OF_WINDOW_FUNCTION', 'HY000'],
  4017: ['ER_NOT_ALLOWED_WINDOW_FRAME', 'HY000'],
  4018: ['ER_NO_ORDER_LIST_IN_WINDOW_SPEC', 'HY000'],
  4025: ['ER_INNODB_AUTOEXTEND_SIZE_OUT_OF_RANGE', '23000'],
  4078: ['ER_REGEXP_MISSING_FILE', 'HY000'],
  4161: ['ER_INSTALL_COMPONENT_SET_UNUSED_VALUE', 'HY000'],
  4163: ['ER_USER_LOCK_OVERLONG_NAME', '42000'],
} as const;

export type ErrorNumber = keyof typeof ERRORS;

export type Report = [errno: ErrorNumber, message: string];

export function mysqlError(errno: ErrorNumber, message: string): DatabaseError {
  const [code, sqlState] = ERRORS[errno];
  return Object.assign(new DatabaseError(code, message), { errno, sqlState });
}

/** A value that a column can't hold. Its report needs the row and the table, which are known only further up. */
export class UnfitValue extends DatabaseError {
  readonly fault: 'too long' | 'out of range' | 'truncated' | 'incorrect';
  /** The kind of value that was wanted, and the text that was given. */
  readonly wanted: string;
  readonly given: string;

  constructor(fault: UnfitValue['fault'], column: string, wanted = '', given = '') {
    super('22000', `a value for column "${column}" is ${fault}`, { column });
    this.fault = fault;
    this.wanted = wanted;
    this.given = given;
  }
}

/** Says what the server only warns of in a query. In a write, under the default `sql_mode`, it is an error. */
export type WarningHandler = (error: () => DatabaseError) => void;

export const IGNORE: WarningHandler = () => {};

export const RAISE: WarningHandler = (error) => {
  throw error();
};
