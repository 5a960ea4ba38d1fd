import { DatabaseError, unsupported, type Value } from '@holorm/core';
import {
  commit,
  done,
  type Instance,
  type SessionState,
  type Statement,
  type StatementResult,
  type TransactionBlock,
} from '@holorm/sql';
import { ANY } from './types.ts';

/** The pragmas that tune a file or a cache, and so change no answer, with the values that a database in memory has. */
const IGNORED_PRAGMAS = new Map<string, Value>(
  Object.entries({
    journal_mode: 'memory',
    synchronous: 2,
    busy_timeout: 5000,
    cache_size: -2000,
    temp_store: 0,
    mmap_size: 0,
    page_size: 4096,
    locking_mode: 'normal',
    wal_autocheckpoint: 1000,
    journal_size_limit: -1,
    auto_vacuum: 0,
    secure_delete: 0,
    read_uncommitted: 0,
    encoding: 'UTF-8',
    key: null,
    optimize: null,
    wal_checkpoint: null,
  }),
);

/** They can only be set before a database has its first table. */
const SETTLED = new Set(['encoding', 'page_size', 'auto_vacuum']);

const userVersions = new WeakMap<Instance, number>();

/** The transactions that a SAVEPOINT began, and that its RELEASE commits. */
const begunBySavepoint = new WeakSet<TransactionBlock>();

const failure = (message: string): DatabaseError => new DatabaseError('SQLITE_ERROR', message);

/** The statements that SQLite runs in another way than PostgreSQL. */
export function control(session: SessionState, statement: Statement): StatementResult | undefined {
  const block = session.enter();
  switch (statement.kind) {
    case 'begin':
      if (block.explicit) throw failure('cannot start a transaction within a transaction');
      return undefined;
    case 'commit':
    case 'rollback':
      if (!block.explicit) throw failure(`cannot ${statement.kind} - no transaction is active`);
      if (statement.kind === 'rollback' || block.failure) return undefined;
      return commitOrStay(session, block);
    case 'savepoint':
      if (!block.explicit) begunBySavepoint.add(block);
      block.explicit = true;
      return undefined;
    case 'release':
    case 'rollbackTo': {
      const index = block.transaction.savepoints.findLastIndex(({ name }) => name === statement.name);
      if (index < 0) throw failure(`no such savepoint: ${statement.name}`);
      return statement.kind === 'release' && index === 0 && begunBySavepoint.has(block)
        ? commitOrStay(session, block)
        : undefined;
    }
    case 'pragma':
      return pragma(session, statement);
    default:
      return undefined;
  }
}

/** A commit that a deferred key fails leaves the transaction open. */
function commitOrStay(session: SessionState, block: TransactionBlock): StatementResult {
  try {
    commit(session);
    return done('COMMIT');
  } finally {
    if (session.block === block) block.explicit = true;
  }
}

function pragma(session: SessionState, { name, value }: Statement & { kind: 'pragma' }): StatementResult {
  const { memory, block, instance, settings } = session;
  const answer = (cell: Value): StatementResult => ({
    ...done('PRAGMA'),
    fields: [{ name, type: ANY }],
    rows: [[cell]],
  });
  if (name === 'foreign_keys') {
    if (value === undefined) return answer(Number(memory.checksReferences));
    if (!block?.explicit)
      memory.variables.set('foreign_key_checks', /^(on|true|yes|[1-9]\d*)$/.test(value) ? '1' : '0');
    return done('PRAGMA');
  }
  if (name === 'user_version') {
    const version = userVersions.get(instance) ?? 0;
    if (value === undefined) return answer(version);
    block!.transaction.onRollback(() => userVersions.set(instance, version));
    userVersions.set(instance, Number.parseInt(value, 10) | 0);
    return done('PRAGMA');
  }
  if (name === 'busy_timeout' && value !== undefined)
    settings.startWith('lock_timeout', String(Math.max(1, Number.parseInt(value, 10) | 0)));
  const usual = IGNORED_PRAGMAS.get(name);
  if (usual === undefined) throw unsupported(`PRAGMA ${name}`);
  if (name === 'journal_mode') return answer(usual);
  if (value !== undefined && !SETTLED.has(name)) memory.variables.set(name, value);
  const given = memory.variables.get(name);
  return usual === null || value !== undefined
    ? done('PRAGMA')
    : answer(given === undefined ? usual : /^-?\d+$/.test(given) ? Number(given) : given);
}
