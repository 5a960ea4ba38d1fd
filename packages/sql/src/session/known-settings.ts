import { DatabaseError, POSTGRES_VERSION, types, unsupported } from '@holorm/core';

export interface SettingRule {
  /** As SHOW formats it, if not in lower case. */
  readonly label?: string;
  readonly initial: string;
  /** The value as SHOW gives it. Throws for one that the server rejects, or that would change an answer of ours. */
  accept(value: string, name: string): string;
}

const MILLISECONDS: Readonly<Record<string, number>> = { d: 86_400_000, h: 3_600_000, min: 60_000, s: 1000, ms: 1 };

function invalid(name: string, value: string): DatabaseError {
  return new DatabaseError('22023', `invalid value for parameter "${name}": "${value}"`);
}

/** NaN for text that is no duration. */
export function millisecondsOf(duration: string): number {
  const [, count, unit = 'ms'] = /^\s*(\d+(?:\.\d+)?)\s*(d|h|min|s|ms)?\s*$/.exec(duration) ?? [];
  return Math.round(Number(count) * MILLISECONDS[unit]!);
}

/** Any text is valid. */
const free = (initial: string): SettingRule => ({ initial, accept: (value) => value });

/** It tunes the server, and so changes no answer, but only some values are valid. */
const tuning = (initial: string, valid: RegExp): SettingRule => ({
  initial,
  accept(value, name) {
    if (valid.test(value)) return value;
    throw invalid(name, value);
  },
});

const MEMORY = /^\s*\d+(\.\d+)?\s*([kMGT]?B)?\s*$/;

const fixed = (initial: string): SettingRule => ({
  initial,
  accept(_value, name) {
    throw new DatabaseError('55P02', `parameter "${name}" cannot be changed`);
  },
});

/** Other values would change answers in ways that Holorm doesn't follow. */
const only = (initial: string, accepted: RegExp, label?: string): SettingRule => ({
  label,
  initial,
  accept(value, name) {
    if (accepted.test(value)) return initial;
    throw unsupported(`setting ${name} to "${value}"`, `It is always ${initial}.`);
  },
});

const flag = (initial: 'on' | 'off'): SettingRule => ({
  initial,
  accept(value, name) {
    try {
      return types.boolean.parse(value) === 1 ? 'on' : 'off';
    } catch {
      throw new DatabaseError('22023', `parameter "${name}" requires a Boolean value`);
    }
  },
});

const duration = (initial: string): SettingRule => ({
  initial,
  accept(value, name) {
    const total = millisecondsOf(value);
    if (!(total < 2 ** 31)) throw invalid(name, value);
    const [unit, size] = Object.entries(MILLISECONDS).find(([, each]) => total % each === 0)!;
    return total === 0 ? '0' : `${total / size}${unit}`;
  },
});

const isolation: SettingRule = {
  initial: 'read committed',
  accept(value, name) {
    if (/^(read (un)?committed|repeatable read|serializable)$/i.test(value)) return value.toLowerCase();
    throw invalid(name, value);
  },
};

const RULES: Readonly<Record<string, SettingRule>> = {
  application_name: free(''),
  bytea_output: only('hex', /^hex$/i),
  check_function_bodies: flag('on'),
  client_encoding: only('UTF8', /^(utf-?8|unicode)$/i),
  client_min_messages: tuning('notice', /^(debug[1-5]?|log|info|notice|warning|error|fatal|panic)$/i),
  datestyle: only('ISO, MDY', /^(iso|mdy|iso, *mdy)$/i, 'DateStyle'),
  deadlock_timeout: duration('1s'),
  default_table_access_method: only('heap', /^heap$/i),
  default_tablespace: tuning('', /^(pg_default)?$/),
  default_text_search_config: only('pg_catalog.english', /^(pg_catalog\.)?english$/i),
  default_transaction_isolation: isolation,
  default_transaction_read_only: flag('off'),
  extra_float_digits: only('1', /^[123]$/),
  idle_in_transaction_session_timeout: duration('0'),
  idle_session_timeout: duration('0'),
  integer_datetimes: fixed('on'),
  intervalstyle: only('postgres', /^postgres$/i, 'IntervalStyle'),
  is_superuser: fixed('on'),
  jit: flag('on'),
  lc_collate: fixed('C.UTF-8'),
  lc_ctype: fixed('C.UTF-8'),
  lock_timeout: duration('0'),
  maintenance_work_mem: tuning('64MB', MEMORY),
  max_connections: fixed('100'),
  max_identifier_length: fixed('63'),
  max_parallel_workers_per_gather: tuning('2', /^\d+$/),
  plan_cache_mode: tuning('auto', /^(auto|force_(generic|custom)_plan)$/i),
  random_page_cost: tuning('4', /^(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i),
  row_security: flag('on'),
  search_path: free('"$user", public'),
  server_encoding: fixed('UTF8'),
  server_version: fixed(POSTGRES_VERSION.text),
  server_version_num: fixed(POSTGRES_VERSION.number),
  session_authorization: fixed('postgres'),
  session_replication_role: only('origin', /^origin$/i),
  standard_conforming_strings: only('on', /^(on|true|1)$/i),
  statement_timeout: duration('0'),
  synchronous_commit: tuning('on', /^(on|off|true|false|yes|no|[01]|local|remote_(write|apply))$/i),
  timezone: only('UTC', /^((etc\/)?(utc|uct|gmt0?|universal|zulu)|[+-]?0+(:00)?)$/i, 'TimeZone'),
  transaction_isolation: isolation,
  transaction_read_only: flag('off'),
  work_mem: tuning('4MB', MEMORY),
  xmloption: only('content', /^content$/i),
};

/** The planner's switches, as in `enable_seqscan`. */
const PLANNER_SWITCH =
  /^enable_(bitmapscan|hashagg|hashjoin|index(only)?scan|material|mergejoin|nestloop|seqscan|sort)$/;

/** Undefined for an unknown name, and for a user's own, which has a dot. */
export function settingRule(name: string): SettingRule | undefined {
  return Object.hasOwn(RULES, name) ? RULES[name] : PLANNER_SWITCH.test(name) ? flag('on') : undefined;
}
