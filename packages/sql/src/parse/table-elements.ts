import type { Deferral, ReferentialAction } from '@holorm/core';
import type { ColumnClause, TableConstraint } from '../syntax/statement.ts';
import { nullsAreNotDistinct, storageClauses } from './create-index.ts';
import { expression, restrictedExpression } from './expression.ts';
import { wordSet } from './keywords.ts';
import { identifier, optionalNameList, qualifiedName } from './names.ts';
import type { TokenStream } from './token-stream.ts';
import { typeName } from './type-name.ts';

export interface TableElements {
  readonly columns: ColumnClause[];
  readonly constraints: TableConstraint[];
}

type ColumnTraits = { -readonly [Key in 'notNull' | 'default' | 'identity' | 'generatedAs']?: ColumnClause[Key] };

const CONSTRAINT_WORDS = wordSet('constraint check unique primary foreign not');

/** The parenthesized columns and constraints of CREATE TABLE. */
export function tableElements(input: TokenStream, table: string): TableElements {
  const elements: TableElements = { columns: [], constraints: [] };
  if (input.accept('(', ')')) return elements;
  input.parenthesizedList(() => {
    input.refuse('CREATE TABLE … LIKE', 'like');
    const isConstraint =
      CONSTRAINT_WORDS.has(input.token.key) || input.sees('exclude', '(') || input.sees('exclude', 'using');
    if (isConstraint) elements.constraints.push(tableConstraint(input));
    else elements.columns.push(columnDefinition(input, table, elements.constraints));
  });
  return elements;
}

function tableConstraint(input: TokenStream): TableConstraint {
  const name = input.accept('constraint') ? identifier(input) : undefined;
  input.refuse('EXCLUDE constraints', 'exclude');
  input.refuse('NOT NULL as a table constraint', 'not', 'null');
  const constraint = optionalConstraint(input, name);
  if (!constraint) throw input.unexpected();
  return constraint;
}

function columnDefinition(input: TokenStream, table: string, constraints: TableConstraint[]): ColumnClause {
  const name = identifier(input);
  const type = typeName(input);
  for (const word of ['storage', 'compression', 'options']) input.refuse(`a column's ${word.toUpperCase()}`, word);
  const traits: ColumnTraits = {};
  while (!input.sees(',') && !input.sees(')')) {
    input.refuse('COLLATE in a column definition', 'collate');
    const constraintName = input.accept('constraint') ? identifier(input) : undefined;
    const constraint = optionalConstraint(input, constraintName, name);
    if (constraint) constraints.push(constraint);
    else addTrait(input, traits, `column "${name}" of table "${table}"`);
  }
  return { name, type, ...traits, notNull: traits.notNull ?? false };
}

function addTrait(input: TokenStream, traits: ColumnTraits, place: string): void {
  const { at } = input.token;
  const declareNotNull = (notNull: boolean): void => {
    if (traits.notNull === !notNull) throw input.error(`conflicting NULL/NOT NULL declarations for ${place}`, at);
    traits.notNull = notNull;
  };
  if (seesDeferral(input)) throw input.error('misplaced DEFERRABLE clause');
  if (input.sees('not') || input.sees('null')) {
    const notNull = input.accept('not');
    input.expect('null');
    if (notNull) input.acceptPhrase('no', 'inherit');
    declareNotNull(notNull);
    return;
  }
  const source = valueSource(input);
  if (source.default && traits.default) throw input.error(`multiple default values specified for ${place}`, at);
  if (traits.default || traits.identity || traits.generatedAs) {
    throw input.error(`more than one default, identity or generation expression specified for ${place}`, at);
  }
  if (source.identity) declareNotNull(true);
  Object.assign(traits, source);
}

function valueSource(input: TokenStream): ColumnTraits {
  if (input.accept('default')) return { default: input.quoted(restrictedExpression) };
  input.expect('generated');
  const { at } = input.token;
  const always = !input.acceptPhrase('by', 'default');
  if (always) input.expect('always');
  input.expect('as');
  if (input.accept('identity')) {
    input.refuse('sequence options on an identity column', '(');
    return { identity: always ? 'always' : 'byDefault' };
  }
  const generatedAs = input.parenthesized(() => input.quoted(expression));
  // Stored or virtual, it reads the same.
  input.acceptOneOf('stored', 'virtual');
  if (!always) throw input.error('for a generated column, GENERATED ALWAYS must be specified', at);
  return { generatedAs };
}

/** A constraint written on a column names no columns of its own. */
function optionalConstraint(input: TokenStream, name?: string, column?: string): TableConstraint | undefined {
  const { at } = input.token;
  const keyColumns = (): string[] => (column === undefined ? columnList(input) : [column]);
  if (input.accept('check')) {
    const condition = input.parenthesized(() => input.quoted(expression));
    if (deferral(input, column !== undefined))
      throw input.error('CHECK constraints cannot be marked DEFERRABLE', at, '0A000');
    return { kind: 'check', name, condition };
  }
  if (input.sees('unique') || input.sees('primary')) {
    const kind = input.take().key === 'unique' ? 'unique' : 'primaryKey';
    if (kind === 'primaryKey') input.expect('key');
    const nullsNotDistinct = kind === 'unique' && nullsAreNotDistinct(input);
    input.refuse('USING INDEX', 'using', 'index');
    const columns = keyColumns();
    if (column === undefined && input.accept('include')) columnList(input);
    if (input.sees('with')) storageClauses(input);
    input.refuse('tablespaces', 'using', 'index');
    return { kind, name, columns, nullsNotDistinct, deferrable: deferral(input, column !== undefined) };
  }
  const isForeignKey = column === undefined ? input.acceptPhrase('foreign', 'key') : input.sees('references');
  return isForeignKey ? foreignKey(input, name, keyColumns(), column !== undefined) : undefined;
}

function columnList(input: TokenStream): string[] {
  return input.parenthesizedList(() => {
    if (input.sees('period') && ![',', ')'].includes(input.peek().key)) throw input.refusal('PERIOD in a foreign key');
    const name = identifier(input);
    input.refuse('WITHOUT OVERLAPS', 'without', 'overlaps');
    return name;
  });
}

function foreignKey(
  input: TokenStream,
  name: string | undefined,
  columns: string[],
  isOnColumn: boolean,
): TableConstraint {
  input.expect('references');
  const parent = qualifiedName(input);
  const parentColumns = optionalNameList(input);
  input.refuse('MATCH FULL', 'match', 'full');
  input.refuse('MATCH PARTIAL', 'match', 'partial');
  input.acceptPhrase('match', 'simple');
  const actions: { delete?: ReferentialAction; update?: ReferentialAction } = {};
  while (!(actions.delete && actions.update) && input.accept('on')) {
    const event = input.expectOneOf(...(['delete', 'update'] as const).filter((key) => !actions[key]));
    actions[event] = referentialAction(input);
  }
  const { delete: onDelete = 'no action', update: onUpdate = 'no action' } = actions;
  return {
    kind: 'foreignKey',
    name,
    columns,
    parent,
    parentColumns,
    onDelete,
    onUpdate,
    deferrable: deferral(input, isOnColumn),
  };
}

function referentialAction(input: TokenStream): ReferentialAction {
  if (input.acceptPhrase('no', 'action')) return 'no action';
  if (!input.accept('set')) return input.expectOneOf('restrict', 'cascade');
  const value = input.expectOneOf('null', 'default');
  input.refuse(`SET ${value.toUpperCase()} on some of a key's columns`, '(');
  return `set ${value}`;
}

function seesDeferral(input: TokenStream): boolean {
  return input.sees('deferrable') || input.sees('not', 'deferrable') || input.sees('initially');
}

/** NOT VALID and NO INHERIT change nothing on a new table that has no descendants. */
function deferral(input: TokenStream, isOnColumn: boolean): Deferral | undefined {
  let deferrable: boolean | undefined;
  let initially: Deferral | undefined;
  for (;;) {
    const { at } = input.token;
    input.refuse('NOT ENFORCED', 'not', 'enforced');
    if (input.sees('deferrable') || input.sees('not', 'deferrable')) {
      const stated = !input.accept('not');
      input.take();
      if (isOnColumn ? deferrable !== undefined : deferrable === !stated)
        throw input.error('conflicting constraint properties', at);
      deferrable = stated;
    } else if (input.accept('initially')) {
      const stated = input.expectOneOf('immediate', 'deferred');
      if (initially && (isOnColumn || initially !== stated)) throw input.error('conflicting constraint properties', at);
      initially = stated;
    } else if (!(input.accept('not', 'valid') || input.acceptPhrase('no', 'inherit') || input.accept('enforced'))) {
      return deferrable || initially === 'deferred' ? (initially ?? 'immediate') : undefined;
    }
    if (deferrable === false && initially === 'deferred') {
      throw input.error('constraint declared INITIALLY DEFERRED must be DEFERRABLE', at);
    }
  }
}
