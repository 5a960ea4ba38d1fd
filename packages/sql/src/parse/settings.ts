import type { Control } from '../syntax/statement.ts';
import { identifier, label, qualifiedName } from './names.ts';
import type { TokenStream } from './token-stream.ts';
import { transactionModes } from './transaction.ts';

/** Undefined, with nothing taken, unless SET, RESET, SHOW or USE is next. */
export function optionalSetting(input: TokenStream): Control | undefined {
  if (input.accept('set')) return set(input);
  if (input.accept('reset')) return { kind: 'set', name: keywordSetting(input), local: false, reset: true };
  const browsing = input.grammar.browsingStatements ? optionalBrowsing(input) : undefined;
  return browsing ?? (input.accept('show') ? { kind: 'show', name: keywordSetting(input) } : undefined);
}

export function settingValue(input: TokenStream): string {
  const sign = input.acceptOneOf('+', '-');
  if (sign) return (sign === '-' ? sign : '') + input.expectKind('number').value;
  if (input.seesKind('number') || input.seesKind('string')) return input.take().value;
  const { key } = input.token;
  if (input.grammar.keywordClass(key) === 'reserved') return input.expectOneOf('true', 'false', 'on');
  return label(input);
}

function optionalBrowsing(input: TokenStream): Control | undefined {
  if (input.accept('use')) return { kind: 'use', schema: identifier(input) };
  if (input.accept('show', 'schemas') || input.accept('show', 'databases')) return { kind: 'showSchemas' };
  if (!input.accept('show', 'tables')) return undefined;
  return { kind: 'showTables', schema: input.acceptOneOf('from', 'in') && identifier(input) };
}

function set(input: TokenStream): Control {
  const scoped = !seesAssignment(input) && !['characteristics', 'authorization'].includes(input.peek().key);
  const local = scoped && input.acceptOneOf('local', 'session') === 'local';
  const special = seesAssignment(input) ? undefined : specialSetting(input, local);
  if (special) return special;
  const name = settingName(input);
  input.refuse('SET … FROM CURRENT', 'from', 'current');
  input.expectOneOf('to', '=');
  return { kind: 'set', name, values: input.accept('default') ? undefined : input.list(settingValue), local };
}

/** Whether the next word is only the name of a setting, as in `SET role = x`. */
function seesAssignment(input: TokenStream): boolean {
  return ['to', '=', '.'].includes(input.peek().key);
}

function specialSetting(input: TokenStream, local: boolean): Control | undefined {
  input.refuse('SET ROLE', 'role');
  input.refuse('SET SESSION AUTHORIZATION', 'session', 'authorization');
  input.refuse('SET TRANSACTION SNAPSHOT', 'transaction', 'snapshot');
  input.refuse('SET XML OPTION', 'xml', 'option');
  const session = input.accept('session', 'characteristics');
  if (session) input.expect('as', 'transaction');
  if (session || input.accept('transaction'))
    return { kind: 'setTransaction', modes: transactionModes(input), session };
  if (input.accept('constraints')) {
    const names = input.accept('all') ? [] : input.list(qualifiedName);
    return { kind: 'setConstraints', names, mode: input.expectOneOf('deferred', 'immediate') };
  }
  if (input.accept('time', 'zone')) {
    input.refuse('SET TIME ZONE INTERVAL', 'interval');
    const values = input.acceptOneOf('default', 'local') ? undefined : [settingValue(input)];
    return { kind: 'set', name: 'timezone', values, local };
  }
  if (input.accept('schema')) {
    return { kind: 'set', name: 'search_path', values: [input.expectKind('string').value], local };
  }
  if (!input.accept('names')) return undefined;
  const values = !input.accept('default') && input.seesKind('string') ? [input.take().value] : undefined;
  return { kind: 'set', name: 'client_encoding', values, local };
}

function keywordSetting(input: TokenStream): string {
  if (input.accept('all')) return 'all';
  if (input.accept('time', 'zone')) return 'timezone';
  if (input.accept('session', 'authorization')) return 'session_authorization';
  if (!input.accept('transaction', 'isolation')) return settingName(input);
  input.expect('level');
  return 'transaction_isolation';
}

/** The names of settings ignore case even when quoted. */
function settingName(input: TokenStream): string {
  let name = identifier(input);
  while (input.accept('.')) name += `.${identifier(input)}`;
  return name.toLowerCase();
}
