import {
  type Control,
  type Expression,
  expression,
  identifier,
  isIdentifier,
  label,
  type Query,
  type Statement,
  type TokenStream,
  type TransactionModes,
  type Write,
  wordSet,
} from '@holorm/sql';
import { optionalWith, refuseOther } from '@holorm/sql/dialect-kit';
import { GLOBAL } from '../server/variables.ts';
import { checkSyntax } from './check-syntax.ts';
import { tableName } from './read-from.ts';
import { stringLiteral } from './read-keyword-call.ts';
import type { QueryReader } from './read-query.ts';
import { hintedTime, readKill, readStatementTime } from './read-stopping.ts';
import { optionalMysqlWrite } from './read-write.ts';

type Assignment = (Control & { kind: 'setVariables' })['set'][number];

const DATA_STATEMENTS = wordSet('select values table with insert replace update delete (');
const OTHER_COMMANDS =
  wordSet(`alter analyze backup binlog cache call change check checksum create deallocate desc describe
  do drop execute flush get grant handler help install load lock optimize prepare purge rename repair reset revoke
  show signal start stop uninstall unlock xa`);

function queryOrWrite(input: TokenStream, reader: QueryReader): Query | Write {
  const { at } = input.token;
  const common = optionalWith(input);
  const statement = optionalMysqlWrite(input, { with: common, at }, reader) ?? reader.queryAfterWith(input, common, at);
  // A syntax error comes before any other.
  if (input.seesKind('end') || input.sees(';')) checkSyntax(input, statement, reader.flavour);
  return statement;
}

export function readCommand(input: TokenStream, reader: QueryReader): Statement {
  const isMysql = reader.flavour.name === 'mysql';
  if (DATA_STATEMENTS.has(input.token.key)) {
    const timeLimit = isMysql ? hintedTime(input) : undefined;
    const statement = queryOrWrite(input, reader);
    return timeLimit ? { ...statement, timeLimit } : statement;
  }
  if (!isMysql && input.accept('set', 'statement')) {
    const timeLimit = readStatementTime(input);
    input.refuse('SET STATEMENT within another', 'set', 'statement');
    return { ...readCommand(input, reader), timeLimit };
  }
  if (input.accept('kill')) return readKill(input, reader.flavour);
  if (input.accept('begin')) {
    input.accept('work');
    return { kind: 'begin', modes: {}, command: 'BEGIN' };
  }
  if (input.accept('start', 'transaction')) return start(input);
  if (input.accept('truncate')) {
    input.accept('table');
    return { kind: 'truncate', tables: [tableName(input)], restartIdentity: true, cascade: false };
  }
  if (input.accept('explain')) {
    const analyze = input.accept('analyze');
    if (isIdentifier(input)) throw input.refusal(`EXPLAIN ${input.token.value}`);
    return { kind: 'explain', analyze, statement: queryOrWrite(input, reader) };
  }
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

/** COMMIT, ROLLBACK and savepoints. Undefined, with nothing taken, if none is next. */
function optionalEnding(input: TokenStream): Control | undefined {
  const name = (): string => identifier(input).toLowerCase();
  if (input.accept('savepoint')) return { kind: 'savepoint', name: name() };
  if (input.acceptPhrase('release', 'savepoint')) return { kind: 'release', name: name() };
  const kind = input.acceptOneOf('commit', 'rollback');
  if (!kind) return undefined;
  input.accept('work');
  if (kind === 'rollback' && input.accept('to')) {
    if (isIdentifier(input, input.peek())) input.accept('savepoint');
    return { kind: 'rollbackTo', name: name() };
  }
  input.refuse('AND CHAIN', 'and', 'chain');
  input.acceptPhrase('and', 'no', 'chain');
  input.refuse(`${kind.toUpperCase()} RELEASE`, 'release');
  input.acceptPhrase('no', 'release');
  return { kind };
}

function optionalShow(input: TokenStream): Control | undefined {
  if (input.accept('show', 'tables')) {
    const schema = input.acceptOneOf('from', 'in') && identifier(input);
    input.refuse('SHOW TABLES with WHERE', 'where');
    return { kind: 'showTables', schema, like: input.accept('like') ? input.expectKind('string').value : undefined };
  }
  if (!input.accept('show', 'variables')) return undefined;
  if (!input.accept('like')) throw input.refusal('SHOW VARIABLES with no LIKE');
  return { kind: 'showVariables', like: input.expectKind('string').value };
}

function setting(input: TokenStream): Control {
  for (const key of ['persist', 'persist_only', 'character', 'charset', 'role', 'password'])
    input.refuse(`SET ${key.toUpperCase()}`, key);
  input.refuse('SET GLOBAL TRANSACTION', 'global', 'transaction');
  const session = input.sees('session', 'transaction') && input.accept('session');
  if (input.accept('transaction')) return { kind: 'setTransaction', modes: modes(input), session };
  // A scope holds until the next is named.
  let scope = '';
  const scoped = (): Assignment[] => {
    const word = input.acceptOneOf('global', 'session', 'local');
    if (word) scope = word === 'global' ? GLOBAL : '';
    return variable(input, scope);
  };
  return { kind: 'setVariables', set: input.list(scoped).flat() };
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

function variable(input: TokenStream, scope: string): Assignment[] {
  if (input.accept('names')) {
    const set = [{ name: 'character_set_client', value: value(input) }];
    return [...set, { name: 'collation_connection', value: input.accept('collate') ? value(input) : undefined }];
  }
  const written = input.seesKind('variable') ? input.token.value : undefined;
  if (written !== undefined && !written.startsWith('@@')) throw input.refusal(`setting ${written}`);
  const name = written === undefined ? scope + label(input) : input.take().value.replace(/^@@((session|local)\.)?/, '');
  input.expectOneOf('=', ':=');
  return [{ name: name.toLowerCase(), value: input.accept('default') ? undefined : value(input) }];
}

/** A bare word, such as ON, stands for its text. */
function value(input: TokenStream): Expression {
  const { at } = input.token;
  if (input.sees('(') || input.peek().key === '(' || input.seesKind('variable')) return expression(input);
  return stringLiteral(input.seesKind('string') || input.seesKind('number') ? input.take().value : label(input), at);
}
