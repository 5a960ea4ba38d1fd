import { DatabaseError, type Int, resolveType, splitTimestamp, types } from '@holorm/core';
import type { CallContext } from '@holorm/sql';
import { nullAware, type Overload, type ResolvedCall, scalar } from '../overloads/declare.ts';

const volatile = { volatile: true };

function rounded(typeName: string, micros: number, precision?: number): number {
  return precision === undefined ? micros : (resolveType(typeName, [String(precision)])!.fit(micros) as number);
}

function clockTime(session: CallContext, precision?: number): number {
  return rounded('time', splitTimestamp(session.now('transaction'))[1], precision);
}

function randomUuid({ session }: ResolvedCall): string {
  const word = (mask = 0xffffffff, set = 0): string =>
    ((((session.random() * 2 ** 32) & mask) | set) >>> 0).toString(16).padStart(8, '0');
  return types.uuid.parse(word() + word(0xffff0fff, 0x4000) + word(0x3fffffff, 0x80000000) + word());
}

function currentSetting(name: string, missingOk: boolean | undefined, { session }: ResolvedCall): string | undefined {
  const value = session.setting(name);
  if (value !== undefined || missingOk) return value;
  throw new DatabaseError('42704', `unrecognized configuration parameter "${name}"`);
}

/** Keys of one bigint and of two integers never meet, as on the server. */
function advisoryLocks(): Overload[] {
  const both = (
    name: string,
    result: 'void' | 'bool',
    act: (session: CallContext, key: string) => boolean,
  ): Overload[] => {
    const run = (session: CallContext, key: string): string | boolean => {
      const done = act(session, key);
      return result === 'void' ? '' : done;
    };
    return [
      scalar(`${name}(int8): ${result}`, (key: Int, { session }: ResolvedCall) => run(session, `${key}`), volatile),
      scalar(
        `${name}(int4, int4): ${result}`,
        (a: number, b: number, { session }: ResolvedCall) => run(session, `${a},${b}`),
        volatile,
      ),
    ];
  };
  return [false, true].flatMap((shared) => {
    const suffix = shared ? '_shared' : '';
    const locks = (['session', 'transaction'] as const).flatMap((scope) => {
      const name = `advisory_${scope === 'session' ? '' : 'xact_'}lock${suffix}`;
      return [
        ...both(`pg_${name}`, 'void', (session, key) => session.advisoryLock(key, { shared, scope, wait: true })),
        ...both(`pg_try_${name}`, 'bool', (session, key) => session.advisoryLock(key, { shared, scope, wait: false })),
      ];
    });
    return [
      ...locks,
      ...both(`pg_advisory_unlock${suffix}`, 'bool', (session, key) => session.advisoryUnlock(key, shared)),
    ];
  });
}

function sleep(session: CallContext, seconds: number): string {
  session.sleep(1000 * seconds);
  return '';
}

function terminateBackend(processId: number, timeout: Int | undefined, { session }: ResolvedCall): boolean {
  if (timeout !== undefined && timeout < 0) throw new DatabaseError('22003', '"timeout" must not be negative');
  return session.signal(processId, 'terminate');
}

export function sessionOverloads(): Overload[] {
  return [
    scalar('now transaction_timestamp(): timestamptz', ({ session }) => session.now('transaction')),
    scalar('statement_timestamp(): timestamptz', ({ session }) => session.now('statement')),
    scalar('clock_timestamp(): timestamptz', ({ session }) => session.now('clock'), volatile),
    scalar('current_timestamp(int4?): timestamptz', (p, { session }) =>
      rounded('timestamp', session.now('transaction'), p),
    ),
    scalar('localtimestamp(int4?): timestamp', (p, { session }) => rounded('timestamp', session.now('transaction'), p)),
    scalar('current_date(): date', ({ session }) => splitTimestamp(session.now('transaction'))[0]),
    scalar('localtime(int4?): time', (p, { session }) => clockTime(session, p)),
    scalar('current_time(int4?): timetz', (p, { session }) => `${types.time.format(clockTime(session, p))}+00`),

    scalar(
      'version(): text',
      ({ session }) => `PostgreSQL ${session.setting('server_version')} (Holorm) on wasm32, in process`,
    ),
    scalar('current_schema(): name', ({ session }) => session.schemas()[0]),
    scalar('current_schemas(bool): name[]', (implicit, { session }) => [
      ...(implicit ? ['pg_catalog'] : []),
      ...session.schemas(),
    ]),
    scalar('current_database current_catalog(): name', ({ session }) => session.setting('holorm.database') ?? 'holorm'),
    scalar(
      'current_user current_role session_user user(): name',
      ({ session }) => session.setting('session_authorization') ?? 'postgres',
    ),
    scalar('pg_backend_pid(): int4', ({ session }) => session.processId),
    scalar('pg_cancel_backend(int4): bool', (processId, { session }) => session.signal(processId, 'cancel'), volatile),
    scalar('pg_terminate_backend(int4, int8?): bool', terminateBackend, volatile),
    scalar('pg_sleep(float8): void', (seconds, { session }) => sleep(session, seconds), volatile),
    scalar(
      'pg_sleep_for(interval): void',
      ({ months, days, micros }, { session }) => sleep(session, (30 * months + days) * 86_400 + Number(micros) / 1e6),
      volatile,
    ),
    scalar(
      'pg_sleep_until(timestamptz): void',
      (timestamp, { session }) => sleep(session, (Number(timestamp) - session.now('clock')) / 1e6),
      volatile,
    ),
    scalar('pg_is_in_recovery(): bool', () => false),
    nullAware('pg_typeof(any): regtype', (_value, { given }) => given[0]!.rowOf ?? given[0]!.name),
    scalar('current_setting(text, bool?): text', currentSetting),
    nullAware(
      'set_config(text, text, bool): text',
      (name, value, local, { session }) => {
        if (name === undefined) throw new DatabaseError('22004', 'SET requires parameter name');
        session.configure(name, value ?? '', local ?? false);
        return session.setting(name);
      },
      volatile,
    ),

    scalar('random(): float8', ({ session }) => session.random(), volatile),
    scalar('gen_random_uuid uuid_generate_v4(): uuid', randomUuid, volatile),
    scalar('uuid_nil(): uuid', () => types.uuid.parse('0'.repeat(32))),

    scalar('nextval(regclass): int8', (name, { session }) => session.sequence(name).next(), volatile),
    scalar('currval(regclass): int8', (name, { session }) => session.sequence(name).current(), volatile),
    scalar('lastval(): int8', ({ session }) => session.lastValue(), volatile),
    scalar(
      'setval(regclass, int8, bool?): int8',
      (name, value, called, { session }) => {
        session.sequence(name).set(value, called ?? true);
        return value;
      },
      volatile,
    ),
    scalar('pg_get_serial_sequence(text, text): text', (table, column, { session }) =>
      session.sequenceOf(table, column),
    ),

    ...advisoryLocks(),
    scalar(
      'pg_advisory_unlock_all(): void',
      ({ session }) => {
        session.advisoryUnlockAll();
        return '';
      },
      volatile,
    ),
  ];
}
