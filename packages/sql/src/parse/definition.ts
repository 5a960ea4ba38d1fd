import type { Name } from '../syntax/expression.ts';
import type { Definition, ObjectKind } from '../syntax/statement.ts';
import { indexDefinition, storageClauses } from './create-index.ts';
import { dottedName, identifier, optionalNameList, qualifiedName, relationName } from './names.ts';
import { query } from './query.ts';
import { objectRefusal } from './refused-statements.ts';
import { tableElements } from './table-elements.ts';
import type { TokenStream } from './token-stream.ts';
import { typeName } from './type-name.ts';

/** Undefined, with nothing taken, unless CREATE, DROP, ALTER SEQUENCE, REFRESH or TRUNCATE is next. */
export function optionalDefinition(input: TokenStream): Definition | undefined {
  const { at } = input.token;
  if (input.accept('create')) return create(input, at);
  if (input.accept('drop')) return drop(input, at);
  if (input.accept('truncate')) return truncate(input);
  if (input.accept('alter', 'sequence')) return restartSequence(input, at);
  if (!input.acceptPhrase('refresh', 'materialized', 'view')) return undefined;
  const concurrently = input.accept('concurrently');
  return { kind: 'refresh', name: qualifiedName(input), concurrently, withData: withData(input) };
}

export function ifNotExists(input: TokenStream): boolean {
  const conditional = input.accept('if', 'not');
  if (conditional) input.expect('exists');
  return conditional;
}

function create(input: TokenStream, at: number): Definition {
  const replace = input.acceptPhrase('or', 'replace');
  for (const word of ['temp', 'temporary', 'local', 'global']) input.refuse('temporary tables and views', word);
  if (input.accept('view')) return createView(input, replace);
  if (replace) throw objectRefusal(input, 'CREATE', at);
  // An unlogged table differs only after a crash.
  if (input.accept('table') || input.accept('unlogged', 'table')) return createTable(input);
  if (input.acceptPhrase('materialized', 'view')) return createTable(input, true);
  if (input.acceptPhrase('unique', 'index')) return indexDefinition(input, true);
  if (input.accept('index')) return indexDefinition(input, false);
  if (input.accept('schema')) return createSchema(input);
  if (input.accept('extension')) return createExtension(input);
  if (input.accept('type')) return createEnum(input, at);
  throw objectRefusal(input, 'CREATE', at);
}

function createTable(input: TokenStream, materializedView = false): Definition {
  const creation = { ifNotExists: ifNotExists(input), name: qualifiedName(input) };
  input.refuse('typed tables', 'of');
  input.refuse('partitioned tables', 'partition');
  if (!materializedView && input.sees('(') && ![',', ')'].includes(input.peek(2).key)) {
    const elements = tableElements(input, creation.name.at(-1)!);
    input.refuse('table inheritance', 'inherits');
    input.refuse('partitioned tables', 'partition');
    tableOptions(input);
    return { kind: 'createTable', ...creation, ...elements };
  }
  const columns = optionalNameList(input);
  tableOptions(input);
  input.expect('as');
  input.refuse('EXECUTE', 'execute');
  const source = input.quoted(query);
  return { kind: 'createTableAs', ...creation, materializedView, columns, query: source, withData: withData(input) };
}

function tableOptions(input: TokenStream): void {
  input.refuse('table access methods', 'using');
  input.acceptPhrase('without', 'oids');
  storageClauses(input);
  input.refuse('ON COMMIT', 'on', 'commit');
}

function withData(input: TokenStream): boolean {
  if (!input.accept('with')) return true;
  const empty = input.accept('no');
  input.expect('data');
  return !empty;
}

function createView(input: TokenStream, replace: boolean): Definition {
  const name = qualifiedName(input);
  const columns = optionalNameList(input);
  input.refuse('options on a view', 'with', '(');
  input.expect('as');
  const source = input.quoted(query);
  for (const word of ['check', 'local', 'cascaded']) input.refuse('WITH CHECK OPTION', 'with', word);
  return { kind: 'createView', name, replace, columns, query: source };
}

function createSchema(input: TokenStream): Definition {
  const conditional = ifNotExists(input);
  input.refuse('CREATE SCHEMA … AUTHORIZATION', 'authorization');
  const name = [identifier(input)];
  for (const word of ['authorization', 'create', 'grant']) input.refuse(`CREATE SCHEMA … ${word.toUpperCase()}`, word);
  return { kind: 'createSchema', name, ifNotExists: conditional };
}

function createExtension(input: TokenStream): Definition {
  const creation = { ifNotExists: ifNotExists(input), name: [identifier(input)] };
  input.accept('with');
  while (input.accept('cascade') || input.accept('schema', 'public'));
  for (const word of ['schema', 'version']) input.refuse(`CREATE EXTENSION … ${word.toUpperCase()}`, word);
  return { kind: 'createExtension', ...creation };
}

function createEnum(input: TokenStream, at: number): Definition {
  const name = dottedName(input);
  if (!input.accept('as', 'enum')) throw input.refusal('CREATE TYPE other than AS ENUM', at);
  const labels = input.accept('(', ')') ? [] : input.parenthesizedList(() => input.expectKind('string').value);
  return { kind: 'createEnum', name, labels };
}

function drop(input: TokenStream, at: number): Definition {
  const object: ObjectKind | undefined = input.acceptPhrase('materialized', 'view')
    ? 'materialized view'
    : input.acceptOneOf('table', 'view', 'index', 'schema', 'type');
  if (!object) throw objectRefusal(input, 'DROP', at);
  const concurrently = object === 'index' && input.accept('concurrently');
  const ifExists = input.accept('if', 'exists');
  const names = input.list(() => droppedName(input, object));
  return { kind: 'drop', object, names, concurrently, ifExists, cascade: cascades(input) };
}

function droppedName(input: TokenStream, object: ObjectKind): Name {
  if (object !== 'type') return object === 'schema' ? [identifier(input)] : qualifiedName(input);
  const { name, array, at } = typeName(input);
  if (array) throw input.refusal('dropping an array type', at);
  return name;
}

function truncate(input: TokenStream): Definition {
  input.accept('table');
  const tables = input.list(relationName);
  const identity = input.acceptOneOf('restart', 'continue');
  if (identity) input.expect('identity');
  return { kind: 'truncate', tables, restartIdentity: identity === 'restart', cascade: cascades(input) };
}

function restartSequence(input: TokenStream, at: number): Definition {
  const ifExists = input.accept('if', 'exists');
  const name = qualifiedName(input);
  const refusal = (): Error => input.refusal('ALTER SEQUENCE', at, 'Only ALTER SEQUENCE … RESTART [WITH n] works.');
  if (!input.accept('restart')) throw refusal();
  const isLast = (): boolean => input.sees(';') || input.seesKind('end');
  const isGiven = input.accept('with') || !isLast();
  if (isGiven && !input.seesKind('number')) throw refusal();
  const start = isGiven ? input.take().value : '1';
  if (!isLast()) throw refusal();
  return { kind: 'restartSequence', name, ifExists, start };
}

function cascades(input: TokenStream): boolean {
  return input.acceptOneOf('cascade', 'restrict') === 'cascade';
}
