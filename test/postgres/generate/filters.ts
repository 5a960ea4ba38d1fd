import type { Draft, Use } from './draft.ts';
import { LINKS, type Term } from './model.ts';

const COMPARISONS = ['=', '<>', '<', '<=', '>', '>='];

/** Nothing, or a WHERE clause of a few conditions. */
export function whereClause(draft: Draft, uses: readonly Use[], most = 2): string {
  const conditions = draft.several(0, most, () => condition(draft, uses));
  return conditions.length > 0 ? ` WHERE ${conditions.join(' AND ')}` : '';
}

export function condition(draft: Draft, uses: readonly Use[], depth = 2): string {
  const use = draft.pick(uses);
  const inner = (): string => condition(draft, uses, depth - 1);
  if (depth === 0 || draft.chance(70)) return test(draft, draft.pick(use.columns));
  return draft.one(
    () => `(${draft.several(2, 3, inner).join(' OR ')})`,
    () => `((${inner()} AND ${inner()}) OR ${inner()})`,
    () => `NOT (${inner()})`,
    () => `(${inner()}) IS ${draft.pick(['NOT TRUE', 'FALSE', 'NOT FALSE', 'NULL'])}`,
    () => keyset(draft, use),
    () => betweenColumns(draft, uses),
    () => test(draft, expression(draft, use.columns)),
    () => subquery(draft, use, depth - 1),
    () => subquery(draft, use, depth - 1),
  );
}

/** A condition on one term alone. */
export function test(draft: Draft, term: Term): string {
  const { sql, family, samples } = term;
  const value = (): string => draft.valueFor(term);
  const not = draft.chance(20) ? 'NOT ' : '';
  if (family === 'boolean' && draft.chance(50)) return draft.pick([sql, `NOT ${sql}`, `${sql} IS ${not}TRUE`]);
  if (family === 'text' && draft.chance(30)) {
    const prefix = draft.pick(samples).slice(0, draft.between(0, 3));
    const pattern = draft.pick([`${prefix}%`, `${prefix}%`, `${prefix}_%`, `%${prefix}%`, prefix]);
    return `${sql} ${not}${draft.pick(['LIKE', 'LIKE', 'ILIKE'])} ${draft.text(pattern)}`;
  }
  const array = (): string =>
    draft.parameter(draft.several(0, 4, () => (draft.chance(5) ? null : draft.pick(samples))));
  return draft.one(
    () => `${sql} = ${value()}`,
    () => `${sql} = ${value()}`,
    () => `${sql} ${draft.pick(COMPARISONS)} ${value()}`,
    () => `${value()} ${draft.pick(COMPARISONS)} ${sql}`,
    () => `${sql} ${not}BETWEEN ${value()} AND ${value()}`,
    () => `${sql} ${not}IN (${draft.several(1, draft.chance(10) ? 40 : 4, value)})`,
    () => `${sql} ${draft.pick(['= ANY', '= ANY', '<> ALL', '> ANY'])}(${array()})`,
    () => `${sql} IS ${draft.pick(['', 'NOT '])}NULL`,
    () => (draft.chance(30) ? `${sql} IS ${not}DISTINCT FROM ${value()}` : `${sql} IS NULL`),
  );
}

/** Something computed from a column, which can't fail. */
export function expression(draft: Draft, columns: readonly Term[]): Term {
  const term = draft.pick(columns);
  const { sql, family, type } = term;
  const forms = [
    () => `coalesce(${sql}, ${draft.text(draft.pick(term.samples))})`,
    () => `CASE WHEN ${test(draft, draft.pick(columns))} THEN ${sql} END`,
  ];
  if (family === 'text') forms.push(() => draft.pick([`lower(${sql})`, `left(${sql}, 1)`, `(${sql} || 'a')`]));
  if (family === 'number') forms.push(() => draft.pick([`(${sql} + 1)`, `(1 - ${sql})`, `abs(${sql})`]));
  if (/int/.test(type)) forms.push(() => draft.pick([`(${sql} % 3)`, `(${sql} / 4)`]));
  return { ...term, sql: draft.one(...forms) };
}

/** The rows after one, as a row comparison or spelled out. */
function keyset(draft: Draft, { columns, key }: Use): string {
  const terms = [draft.pick(columns), ...key];
  const operator = draft.pick(['<', '>']);
  if (draft.chance(50))
    return `(${terms.map(({ sql }) => sql)}) ${operator}${draft.pick(['', '='])} (${terms.map((each) => draft.valueFor(each))})`;
  const [first, second] = terms as [Term, Term];
  const value = draft.valueFor(first);
  return `(${first.sql} ${operator} ${value} OR (${first.sql} = ${value} AND ${second.sql} ${operator} ${draft.valueFor(second)}))`;
}

export function betweenColumns(draft: Draft, uses: readonly Use[]): string {
  const left = draft.pick(uses.at(-1)!.columns);
  const right = draft.pick(uses.flatMap(({ columns }) => columns).filter(({ family }) => family === left.family));
  return `${left.sql} ${draft.pick(['=', ...COMPARISONS])} ${right.sql}`;
}

/** A table that a foreign key ties to this one, in either direction, with the two columns. */
export function related(draft: Draft, { table, alias }: Use): { other: Use; near: string; far: string } {
  const ways = LINKS.flatMap(({ child, column, parent, key }) => [
    ...(child === table.name ? [{ name: parent, near: column, far: key }] : []),
    ...(parent === table.name ? [{ name: child, near: key, far: column }] : []),
  ]);
  const { name, near, far } = draft.pick(ways);
  const other = draft.table(name);
  return { other, near: `${alias}.${near}`, far: `${other.alias}.${far}` };
}

function subquery(draft: Draft, use: Use, depth: number): string {
  const { other, near, far } = related(draft, use);
  const from = `FROM ${other.table.name} ${other.alias}`;
  const filter = draft.chance(70) ? condition(draft, [other], depth) : 'true';
  const not = draft.chance(30) ? 'NOT ' : '';
  return draft.one(
    () => `${not}EXISTS (SELECT 1 ${from} WHERE ${far} = ${near} AND ${filter})`,
    () => `${near} ${not}IN (SELECT ${far} ${from} WHERE ${filter})`,
    () => `${near} IN (SELECT ${far} ${from} WHERE ${filter} ORDER BY 1 LIMIT ${draft.between(0, 9)})`,
    () => `${near} ${draft.pick(COMPARISONS)} ${draft.pick(['ANY', 'ALL'])} (SELECT ${far} ${from} WHERE ${filter})`,
    () => `(SELECT count(*) ${from} WHERE ${far} = ${near} AND ${filter}) > ${draft.between(0, 2)}`,
    () => `${near} = (SELECT ${draft.pick(['min', 'max'])}(${far}) ${from} WHERE ${filter})`,
  );
}
