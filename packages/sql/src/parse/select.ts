import type { Expression } from '../syntax/expression.ts';
import type { Select, SelectItem } from '../syntax/query.ts';
import { expression, expressionAbove, optionalWhere } from './expression.ts';
import { fromItem } from './from.ts';
import { LABELS_NEEDING_AS } from './keywords.ts';
import { identifier, label, relationName } from './names.ts';
import { Precedence } from './precedence.ts';
import type { TokenStream } from './token-stream.ts';
import { windowSpec } from './window.ts';

export function select(input: TokenStream): Select {
  const { at } = input.take();
  const distinct = distinctClause(input);
  const items = distinct || !endsItems(input) ? input.list(selectItem) : [];
  if (input.sees('into')) throw input.refusal('SELECT INTO', input.token.at, 'Use CREATE TABLE … AS.');
  return {
    kind: 'select',
    distinct,
    items,
    from: input.accept('from') ? input.list(fromItem) : [],
    where: optionalWhere(input),
    groupBy: input.acceptPhrase('group', 'by') ? groupKeys(input) : [],
    having: input.accept('having') ? expression(input) : undefined,
    windows: input.accept('window') ? input.list(namedWindow) : [],
    at,
  };
}

/** `TABLE t` is `SELECT * FROM t`. */
export function wholeTable(input: TokenStream): Select {
  const { at } = input.take();
  const items: SelectItem[] = [{ expression: { kind: 'star', table: [], at } }];
  const from = [{ kind: 'table', at: input.token.at, name: relationName(input) } as const];
  return { kind: 'select', distinct: false, items, from, groupBy: [], windows: [], at };
}

export function selectItem(input: TokenStream): SelectItem {
  if (input.sees('*')) return { expression: { kind: 'star', table: [], at: input.take().at } };
  const value = expressionAbove(input, Precedence.none, 'labelled');
  const { kind, key } = input.token;
  const labelled = input.accept('as') || kind === 'quotedName' || (kind === 'word' && !LABELS_NEEDING_AS.has(key));
  return { expression: value, alias: labelled ? label(input) : undefined };
}

function distinctClause(input: TokenStream): Select['distinct'] {
  if (input.acceptOneOf('distinct', 'all') !== 'distinct') return false;
  return input.accept('on') ? input.parenthesizedList(expression) : true;
}

/** A SELECT may have no columns. */
function endsItems(input: TokenStream): boolean {
  const { kind, key } = input.token;
  if (kind === 'end' || key === ')' || key === ';') return true;
  return key !== 'array' && LABELS_NEEDING_AS.has(key) && input.grammar.keywordClass(key) === 'reserved';
}

function groupKeys(input: TokenStream): Expression[] {
  // These choose among grouping sets, of which there is only one.
  input.acceptOneOf('all', 'distinct');
  return input.list(groupKey).flat();
}

/** `GROUP BY (a, b)` groups by both columns, not by a row. */
function groupKey(input: TokenStream): readonly Expression[] {
  input.refuse('ROLLUP', 'rollup', '(');
  input.refuse('CUBE', 'cube', '(');
  input.refuse('GROUPING SETS', 'grouping', 'sets');
  const { at } = input.token;
  if (input.accept('(', ')')) return [{ kind: 'row', fields: [], at }];
  const parenthesized = input.sees('(');
  const key = expression(input);
  return parenthesized && key.kind === 'row' ? key.fields : [key];
}

function namedWindow(input: TokenStream): Select['windows'][number] {
  const name = identifier(input);
  input.expect('as');
  return { name, spec: windowSpec(input) };
}
