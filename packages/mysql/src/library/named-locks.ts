import { countBytes, countCharacters, type DataType, types, type Value } from '@holorm/core';
import type { CallContext } from '@holorm/sql';
import { mysqlError } from '../server/errors.ts';
import type { Flavour } from '../server/flavour.ts';
import { SMALL_WHOLE } from '../types/types.ts';
import { type Library, parametersOf, type Resolver, routine } from './declare.ts';

/** Undefined where MariaDB gives NULL. MySQL's names ignore case. */
function keyOf(name: Value, flavour: Flavour): string | undefined {
  const text = String(name ?? '');
  if (flavour.name === 'mariadb') {
    if (countBytes(text) > 192) throw mysqlError(1059, `Identifier name '${text.slice(0, 97)}...' is too long`);
    return text || undefined;
  }
  if (countCharacters(text) > 64)
    throw mysqlError(4163, `User-level lock name '${text}' should not exceed 64 characters.`);
  if (text) return text.toLowerCase();
  const reason = 'The name is empty, NULL, or can not be expressed in the current character-set.';
  throw mysqlError(3057, `Incorrect user-level lock name '${name ?? 'NULL'}'. ${reason}`);
}

type Use = (context: CallContext, key: string, seconds: Value, flavour: Flavour) => Value | boolean | undefined;

function onLock(signature: string, returns: DataType, use: Use): Resolver {
  return (site) =>
    routine(
      parametersOf(signature, site),
      returns,
      ([name = null, seconds = null], context) => {
        const key = keyOf(name, site.flavour);
        return key === undefined ? null : use(context, key, seconds, site.flavour);
      },
      { volatile: true, seesNull: true },
    );
}

/** Undefined where MariaDB gives NULL. MySQL counts whole seconds, and waits without end for fewer than none. */
function millisecondsOf(seconds: Value, { name }: Flavour): number | undefined {
  if (name === 'mariadb') return seconds === null || Number(seconds) < 0 ? undefined : 1000 * Number(seconds);
  const whole = Math.round(Number(seconds));
  return whole < 0 ? Infinity : 1000 * whole;
}

export const namedLocks: Library = {
  get_lock: onLock('text, double', types.boolean, (context, key, seconds, flavour) => {
    const wait = millisecondsOf(seconds, flavour);
    return wait === undefined ? null : context.advisoryLock(key, { shared: false, scope: 'session', wait });
  }),
  release_lock: onLock('text', types.boolean, (context, key) =>
    context.advisoryHolder(key) === undefined ? null : context.advisoryUnlock(key, false),
  ),
  is_free_lock: onLock('text', types.boolean, (context, key) => context.advisoryHolder(key) === undefined),
  is_used_lock: onLock('text', SMALL_WHOLE, (context, key) => context.advisoryHolder(key)),
  release_all_locks: (site) =>
    routine(parametersOf('', site), SMALL_WHOLE, (_, context) => context.advisoryUnlockAll(), { volatile: true }),
};
