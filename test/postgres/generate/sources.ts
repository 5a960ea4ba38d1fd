import type { Draft, Use } from './draft.ts';
import { betweenColumns, condition, related, whereClause } from './filters.ts';
import type { Term } from './model.ts';

export interface Source {
  readonly sql: string;
  /** The first is the one that an ORM would call the main table. */
  readonly uses: readonly Use[];
  readonly columns: readonly Term[];
  /** Together these tell any two rows apart. */
  readonly key: readonly Term[];
}

/** Joins as ORMs write them: along foreign keys, and mostly LEFT. */
export function relations(draft: Draft, most = 3): Source {
  const uses = [draft.table()];
  let sql = plain(uses[0]!);
  draft.several(0, most, () => {
    const { other, near, far } = related(draft, draft.chance(60) ? uses[0]! : draft.pick(uses));
    uses.push(other);
    const extra = draft.chance(20) ? ` AND (${condition(draft, draft.chance(70) ? [other] : uses, 0)})` : '';
    sql += ` ${draft.chance(75) ? 'LEFT' : 'INNER'} JOIN ${plain(other)} ON ${far} = ${near}${extra}`;
  });
  return sourceOf(sql, uses);
}

/** Joins of every kind, over tables and derived tables. */
export function anySource(draft: Draft): Source {
  if (draft.chance(40)) return relations(draft, 2);
  const uses = [draft.table()];
  let sql = item(draft, uses[0]!);
  draft.several(0, 2, () => {
    const { other, near, far } = related(draft, draft.pick(uses));
    uses.push(other);
    const kind = draft.pick(['INNER', 'LEFT', 'RIGHT', 'FULL']);
    const extra = (): string => (draft.chance(30) ? ` AND ${condition(draft, uses, 0)}` : '');
    const joined = (): string => ` ${kind} JOIN ${item(draft, other)} ON ${far} = ${near}${extra()}`;
    sql += draft.one(
      joined,
      joined,
      joined,
      () => ` CROSS JOIN (SELECT * FROM ${plain(other)}${totalOrder(draft, other)} LIMIT 3) ${other.alias}`,
      () => ` LEFT JOIN ${plain(other)} ON ${betweenColumns(draft, uses)} AND ${far} = ${near}`,
      () =>
        ` ${draft.pick(['LEFT', 'INNER'])} JOIN LATERAL (SELECT * FROM ${plain(other)} WHERE ${far} = ${near}` +
        `${totalOrder(draft, other)} LIMIT ${draft.between(1, 2)}) ${other.alias} ON true`,
      () => {
        const next = related(draft, other);
        uses.push(next.other);
        const nested = `${plain(other)} ${draft.pick(['INNER', 'LEFT'])} JOIN ${plain(next.other)} ON ${next.far} = ${next.near}`;
        return ` ${kind} JOIN (${nested}) ON ${far} = ${near}`;
      },
    );
  });
  return sourceOf(sql, uses);
}

export function sortKeys(draft: Draft, terms: readonly Pick<Term, 'sql'>[]): string {
  const nulls = (): string => (draft.chance(25) ? draft.pick([' NULLS FIRST', ' NULLS LAST']) : '');
  return terms.map(({ sql }) => `${sql}${draft.pick(['', ' ASC', ' DESC', ' DESC'])}${nulls()}`).join(', ');
}

/** LIMIT, OFFSET or both. */
export function page(draft: Draft): string {
  const count = (most: number): string => {
    const value = draft.between(0, draft.chance(70) ? 8 : most);
    return draft.chance(25) ? draft.parameter(value) : String(value);
  };
  if (draft.chance(8)) return ` OFFSET ${count(50)}`;
  return ` LIMIT ${count(30)}${draft.chance(50) ? ` OFFSET ${count(80)}` : ''}`;
}

function totalOrder(draft: Draft, { columns, key }: Use): string {
  return ` ORDER BY ${sortKeys(draft, [...draft.some(0, 1, columns), ...key])}`;
}

function plain({ table, alias }: Use): string {
  return `${table.name} ${alias}`;
}

function item(draft: Draft, use: Use): string {
  if (draft.chance(70)) return plain(use);
  const rows = `SELECT ${draft.chance(15) ? 'DISTINCT ' : ''}* FROM ${plain(use)}${whereClause(draft, [use], 1)}`;
  return `(${rows}${draft.chance(40) ? totalOrder(draft, use) + page(draft) : ''}) ${use.alias}`;
}

function sourceOf(sql: string, uses: readonly Use[]): Source {
  return { sql, uses, columns: uses.flatMap(({ columns }) => columns), key: uses.flatMap(({ key }) => key) };
}
