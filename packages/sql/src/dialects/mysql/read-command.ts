import { wordSet } from '../../parse/keywords.ts';
import { identifier, label, qualifiedName } from '../../parse/names.ts';
import { queryOrWrite } from '../../parse/query.ts';
import type { TokenStream } from '../../parse/token-stream.ts';
import type { Control, Statement, TransactionModes } from '../../syntax/statement.ts';
import { optionalEnding, refuseOther } from '../loose/statements.ts';

const OTHER_COMMANDS = wordSet(`alter analyze call check checksum create deallocate desc describe do drop execute flush
  grant handler kill load lock optimize prepare rename repair reset revoke show signal unlock xa`);

export function readCommand(input: TokenStream): Statement {
  if (input.accept('begin')) {
    input.accept('work');
    return { kind: 'begin', modes: {}, command: 'BEGIN' };
  }
  if (input.acceptPhrase('start', 'transaction')) return start(input);
  if (input.accept('truncate')) {
    input.accept('table');
    return { kind: 'truncate', tables: [qualifiedName(input)], restartIdentity: true, cascade: false };
  }
  if (input.accept('explain'))
    return { kind: 'explain', analyze: input.accept('analyze'), statement: queryOrWrite(input) };
  if (input.accept('use')) return { kind: 'use', schema: identifier(input) };
  if (input.accept('set')) return setting(input);
  return optionalShow(input) ?? optionalEnding(input) ?? refuseOther(input, OTHER_COMMANDS);
}

function start(input: TokenStream): Control {
  const option = (): string => {
    if (input.acceptPhrase('with', 'consistent', 'snapshot')) return 'snapshot';
    input.expect('read');
    return input.expectOneOf('only', 'write');
  };
  const options = input.sees('with') || input.sees('read') ? input.list(option) : [];
  const [readOnly, writes] = [options.includes('only'), options.includes('write')];
  if (readOnly && writes) throw input.unexpected();
  const modes = readOnly || writes ? { readOnly } : {};
  return { kind: 'begin', modes, command: 'START TRANSACTION', snapshot: options.includes('snapshot') };
}

function optionalShow(input: TokenStream): Control | undefined {
  if (input.accept('show', 'tables'))
    return { kind: 'showTables', schema: input.acceptOneOf('from', 'in') && identifier(input) };
  if (!input.accept('show', 'variables')) return undefined;
  if (!input.accept('like')) throw input.refusal('SHOW VARIABLES with no LIKE');
  return { kind: 'showVariables', like: input.expectKind('string').value };
}

function setting(input: TokenStream): Control {
  input.refuse('SET GLOBAL', 'global');
  const session = input.sees('session', 'transaction') && input.accept('session');
  if (input.accept('transaction')) return { kind: 'setTransaction', modes: modes(input), session };
  return { kind: 'setVariables', set: input.list(variable).flat() };
}

function modes(input: TokenStream): TransactionModes {
  const mode = (): TransactionModes => {
    if (input.accept('read')) return { readOnly: input.expectOneOf('only', 'write') === 'only' };
    input.expect('isolation', 'level');
    if (input.accept('serializable')) return { isolation: 'serializable' };
    if (input.acceptPhrase('repeatable', 'read')) return { isolation: 'repeatable read' };
    input.expect('read');
    return { isolation: `read ${input.expectOneOf('committed', 'uncommitted')}` };
  };
  return Object.assign({}, ...input.list(mode));
}

function variable(input: TokenStream): { name: string; value?: string }[] {
  if (input.accept('names')) {
    const set = [{ name: 'character_set_client', value: value(input) }];
    return input.accept('collate') ? [...set, { name: 'collation_connection', value: value(input) }] : set;
  }
  input.acceptOneOf('session', 'local');
  const written = input.seesKind('variable') ? input.token.value : undefined;
  if (written !== undefined && !/^@@(?!global\.)/.test(written)) throw input.refusal(`setting ${written}`);
  const name = written === undefined ? label(input) : input.take().value.replace(/^@@(\w+\.)?/, '');
  input.expect('=');
  return [{ name: name.toLowerCase(), value: input.accept('default') ? undefined : value(input) }];
}

function value(input: TokenStream): string {
  if (input.peek().key === '(' || input.seesKind('variable'))
    throw input.refusal('setting a variable to an expression');
  return input.seesKind('string') || input.seesKind('number') ? input.take().value : label(input);
}
