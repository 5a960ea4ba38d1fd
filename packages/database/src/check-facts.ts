import { type ColumnRelation, type Fact, type Operand, unlessInvalid } from '@holorm/core';
import { type Expression, type Grammar, parseExpression } from '@holorm/sql';

const NEGATED: Readonly<Record<string, ColumnRelation>> = {
  '<': '>=',
  '<=': '>',
  '=': '<>',
  '<>': '=',
  '>=': '<',
  '>': '<=',
};

const bare = (node: Expression): Expression =>
  node.kind === 'cast' || node.kind === 'collate' ? bare(node.operand) : node;

function callOf(node: Expression, names: RegExp): readonly Expression[] | undefined {
  const call = bare(node);
  return call.kind === 'call' && names.test(call.name.at(-1)!.toLowerCase()) ? call.args : undefined;
}

/** Computed text has no spaces at its ends, so trimming it changes nothing. */
function columnIn(node: Expression | undefined): string | undefined {
  const inner = node && bare(callOf(node, /^[blr]?trim$/)?.[0] ?? node);
  return inner?.kind === 'column' ? inner.name.at(-1) : undefined;
}

function textIn(node: Expression): string | undefined {
  const inner = bare(node);
  if (inner.kind === 'boolean') return String(Number(inner.value));
  return inner.kind === 'number' ? inner.text : inner.kind === 'string' ? inner.value : undefined;
}

function textsIn(nodes: readonly Expression[]): string[] | undefined {
  const texts = nodes.filter(({ kind }) => kind !== 'null').map(textIn);
  return texts.every((text) => text !== undefined) ? texts : undefined;
}

function elementsOf(node: Expression): readonly Expression[] | undefined {
  const inner = bare(node);
  return inner.kind === 'array' ? inner.elements : undefined;
}

function operandOf(node: Expression): Operand | undefined {
  const [column, text, lengthOf] = [
    columnIn(node),
    textIn(node),
    columnIn(callOf(node, /^(char_|character_|octet_)?length$/)?.[0]),
  ];
  if (callOf(node, /^(now|current_date|current_timestamp|curdate)$/)) return { now: true };
  return column ? { column } : lengthOf ? { lengthOf } : text === undefined ? undefined : { text };
}

function comparison(a: Expression, operator: ColumnRelation, b: Expression): Fact[] {
  const [left, right] = [operandOf(a), operandOf(b)];
  const document = columnIn(callOf(a, /^json(b?_typeof|_type)$/)?.[0]);
  if (document && operator === '=' && textIn(b)?.toLowerCase() === 'array')
    return [{ kind: 'isList', column: document }];
  return left && right ? [{ kind: 'compare', left, operator, right }] : [];
}

function matching(column: string | undefined, operator: string, text: string | undefined): Fact[] {
  if (!column || text === undefined) return [];
  const like = (): string =>
    `^${text
      .replace(/[^\w %]/g, '\\$&')
      .replaceAll('%', '.*')
      .replaceAll('_', '.')}$`;
  try {
    return [
      {
        kind: 'matches',
        column,
        pattern: new RegExp(operator.startsWith('~~') ? like() : text, operator.endsWith('*') ? 'i' : ''),
      },
    ];
  } catch {
    return [];
  }
}

function ofOperator({ operator, left, right }: Expression & { kind: 'operator' }, holds: boolean): Fact[] {
  if (!left) return [];
  if (Object.hasOwn(NEGATED, operator))
    return comparison(left, holds ? (operator as ColumnRelation) : NEGATED[operator]!, right);
  const column = columnIn(left);
  if (!holds || !column) return [];
  if (/^(~~?\*?|regexp|rlike)$/.test(operator)) return matching(column, operator, textIn(right));
  const keys = /^\?[&|]?$/.test(operator) ? textsIn(elementsOf(right) ?? [right]) : undefined;
  return keys ? [{ kind: 'hasKeys', column, keys }] : [];
}

function ofList(operand: Expression, list: readonly Expression[] | undefined, holds: boolean): Fact[] {
  const [column, texts] = [columnIn(operand), list && textsIn(list)];
  if (!column || !texts) return [];
  return holds ? [{ kind: 'in', column, texts }] : list!.flatMap((member) => comparison(operand, '<>', member));
}

/** One branch is enough. `x IS NULL OR …` takes the other, and equalities of one column are a list. */
function ofEither(branches: readonly Expression[]): Fact[] {
  const others = branches.filter((branch) => branch.kind !== 'isNull' || branch.negated);
  const equalities = others.flatMap((branch) =>
    branch.kind === 'operator' && branch.operator === '=' && branch.left ? [branch] : [],
  );
  const isList =
    equalities.length === others.length && new Set(equalities.map(({ left }) => columnIn(left))).size === 1;
  if (isList)
    return ofList(
      equalities[0]!.left!,
      equalities.map(({ right }) => right),
      true,
    );
  const facts = others.map((branch) => factsIn(branch, true));
  // Where a branch only narrows a column down to one value, a later one leaves more to choose from.
  const isNarrow = (found: Fact[]): boolean =>
    found.some((fact) => fact.kind === 'compare' && /^(=|<>)$/.test(fact.operator) && 'text' in fact.right);
  return facts.find((found) => found.length > 0 && !isNarrow(found)) ?? [];
}

function factsIn(node: Expression, holds: boolean): Fact[] {
  switch (node.kind) {
    case 'not':
      return factsIn(node.operand, !holds);
    case 'and':
    case 'or':
      if (holds === (node.kind === 'and')) return node.operands.flatMap((operand) => factsIn(operand, holds));
      return holds ? ofEither(node.operands) : [];
    case 'operator':
      return ofOperator(node, holds);
    case 'between':
      return holds ? [...comparison(node.operand, '>=', node.low), ...comparison(node.operand, '<=', node.high)] : [];
    case 'in':
      return ofList(node.operand, node.list, holds);
    case 'quantified': {
      const isAmong =
        node.operator === (node.quantifier === 'any' ? '=' : '<>') ? node.quantifier === 'any' : undefined;
      return isAmong === undefined || !('array' in node.over)
        ? []
        : ofList(node.operand, elementsOf(node.over.array), holds === isAmong);
    }
    case 'isDistinct':
      return holds ? comparison(node.left, '<>', node.right) : [];
    case 'isNull': {
      const column = columnIn(node.operand);
      return column && holds === node.negated ? [{ kind: 'filled', column }] : [];
    }
    default: {
      // SQLite's LIKE is a call with the pattern first.
      const [wanted, tested] = (holds && callOf(node, /^like$/)) || [];
      if (wanted) return matching(columnIn(tested), '~~', textIn(wanted));
      const [text, pattern] = (holds && callOf(node, /^(regexp|rlike|regexp_like)$/)) || [];
      return pattern ? matching(columnIn(text), '~', textIn(pattern)) : [];
    }
  }
}

/** SQL that doesn't parse tells nothing here. Its error comes when it is run. */
export function factsOf(sql: string, grammar: Grammar): Fact[] {
  return unlessInvalid(() => factsIn(parseExpression(sql, grammar), true)) ?? [];
}

export function constantOf(sql: string, grammar: Grammar): string | undefined {
  return unlessInvalid(() => textIn(parseExpression(sql, grammar)));
}
