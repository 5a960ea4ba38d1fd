import type { Control, TransactionModes } from '../syntax/statement.ts';
import { identifier } from './names.ts';
import type { TokenStream } from './token-stream.ts';

/** Undefined, with nothing taken, unless a statement that starts, marks or ends a transaction is next. */
export function optionalTransactionControl(input: TokenStream): Control | undefined {
  switch (input.token.key) {
    case 'begin':
      takeCommand(input);
      return { kind: 'begin', modes: optionalModes(input), command: 'BEGIN' };
    case 'start':
      input.expect('start', 'transaction');
      return { kind: 'begin', modes: optionalModes(input), command: 'START TRANSACTION' };
    case 'commit':
    case 'end':
      input.refuse('COMMIT PREPARED', 'commit', 'prepared');
      takeCommand(input);
      return ending(input, 'commit');
    case 'rollback':
    case 'abort':
      input.refuse('ROLLBACK PREPARED', 'rollback', 'prepared');
      if (takeCommand(input) === 'rollback' && input.accept('to'))
        return { kind: 'rollbackTo', name: savepoint(input) };
      return ending(input, 'rollback');
    case 'savepoint':
      input.take();
      return { kind: 'savepoint', name: identifier(input) };
    case 'release':
      input.take();
      return { kind: 'release', name: savepoint(input) };
    default:
      return undefined;
  }
}

/** One or more modes, with or without commas. */
export function transactionModes(input: TokenStream): TransactionModes {
  let modes: TransactionModes = {};
  do {
    if (input.acceptPhrase('isolation', 'level')) modes = { ...modes, isolation: isolationLevel(input) };
    else if (input.accept('read')) modes = { ...modes, readOnly: input.expectOneOf('only', 'write') === 'only' };
    // DEFERRABLE only delays the start of a transaction until its snapshot is safe.
    else if (!input.acceptPhrase('not', 'deferrable')) input.expect('deferrable');
  } while (input.accept(',') || seesMode(input));
  return modes;
}

function takeCommand(input: TokenStream): string {
  const { key } = input.take();
  input.acceptOneOf('work', 'transaction');
  return key;
}

function seesMode(input: TokenStream): boolean {
  return ['isolation', 'read', 'deferrable', 'not'].includes(input.token.key);
}

function optionalModes(input: TokenStream): TransactionModes {
  return seesMode(input) ? transactionModes(input) : {};
}

function isolationLevel(input: TokenStream): TransactionModes['isolation'] {
  if (input.accept('serializable')) return 'serializable';
  if (input.acceptPhrase('repeatable', 'read')) return 'repeatable read';
  input.expect('read');
  return `read ${input.expectOneOf('committed', 'uncommitted')}`;
}

function ending(input: TokenStream, kind: 'commit' | 'rollback'): Control {
  input.refuse(`${kind.toUpperCase()} AND CHAIN`, 'and', 'chain');
  input.acceptPhrase('and', 'no', 'chain');
  return { kind };
}

/** A savepoint may itself be named `savepoint`. */
function savepoint(input: TokenStream): string {
  const next = input.peek();
  if (next.kind !== 'end' && next.key !== ';') input.accept('savepoint');
  return identifier(input);
}
