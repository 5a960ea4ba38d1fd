import type { Statement } from '../../support/outcome.ts';
import { Draft } from './draft.ts';
import { condition, expression, related, test, whereClause } from './filters.ts';
import type { TableModel, Term } from './model.ts';
import { anySource, page, relations, type Source, sortKeys } from './sources.ts';

/** A query whose rows are fully determined: wherever it cuts or numbers them, it has put them in a total order. */
type Shape = (draft: Draft) => { readonly text: string; readonly ordered: boolean };

const list = (terms: readonly Pick<Term, 'sql'>[]): string => terms.map(({ sql }) => sql).join(', ');
const named = (terms: readonly Pick<Term, 'sql'>[]): string =>
  terms.map(({ sql }, at) => `${sql} AS c${at}`).join(', ');
const numbers = (count: number) => Array.from({ length: count }, (_, at) => ({ sql: String(at + 1) }));
const from = (draft: Draft, { sql, uses }: Source): string => `FROM ${sql}${whereClause(draft, uses)}`;
const hasExtremes = ({ family }: Term): boolean => family !== 'boolean' && family !== 'uuid';
const maybePage = (draft: Draft): string => (draft.chance(70) ? page(draft) : '');

function terms(draft: Draft, { columns }: Source, low: number, high: number): Term[] {
  return draft.some(low, high, columns).map((term) => (draft.chance(12) ? expression(draft, columns) : term));
}

/** Leaves the rows as they come, or sorts them by every column and perhaps takes a page. */
function arranged(draft: Draft, text: string, width: number): ReturnType<Shape> {
  if (draft.chance(35)) return { text, ordered: false };
  const keys = draft.chance(60) ? numbers(width) : draft.some(width, width, numbers(width));
  return { text: `${text} ORDER BY ${sortKeys(draft, keys)}${maybePage(draft)}`, ordered: true };
}

function aggregate(draft: Draft, { columns, uses }: Source, windowed = false): string {
  const term = draft.pick(columns);
  const exact = columns.filter(({ type }) => /int|numeric/.test(type));
  const call = draft.one(
    () => 'count(*)',
    () => draft.pick(['count(*)', 'count(1)']),
    () => `count(${term.sql})`,
    () => `count(${windowed ? '' : 'DISTINCT '}${term.sql})`,
    () => `${draft.pick(['min', 'max'])}(${draft.pick(columns.filter(hasExtremes)).sql})`,
    () => `${draft.pick(['sum', 'avg'])}(${draft.pick(exact).sql})`,
    () => (windowed ? 'count(*)' : `array_agg(${term.sql}::text ORDER BY ${sortKeys(draft, [term])})`),
  );
  return draft.chance(10) ? `${call} FILTER (WHERE ${condition(draft, uses, 0)})` : call;
}

const rows: Shape = (draft) => {
  const source = anySource(draft);
  const text = `SELECT ${list(terms(draft, source, 1, 4))} ${from(draft, source)}`;
  if (draft.chance(30)) return { text, ordered: false };
  const order = sortKeys(draft, [...terms(draft, source, 0, 2), ...source.key]);
  // An output column would capture a bare name, and every key here is qualified.
  return { text: `${text} ORDER BY ${order}${maybePage(draft)}`, ordered: true };
};

/** A page of one table, or of its relations, with the keys as tie-break. */
const paged: Shape = (draft) => {
  const source = relations(draft, draft.pick([0, 0, 2]));
  const sorted = draft.chance(80) ? source.uses[0]!.columns : source.columns;
  const order = sortKeys(draft, [...draft.some(0, 2, sorted), ...source.key]);
  return {
    text: `SELECT ${list(source.columns)} ${from(draft, source)} ORDER BY ${order}${page(draft)}`,
    ordered: true,
  };
};

/** With no tie-break, only the sort keys themselves are determined. */
const pageOfKeys: Shape = (draft) => {
  const source = relations(draft, 2);
  const keys = draft.some(1, 2, draft.chance(80) ? source.uses[0]!.columns : source.columns);
  return {
    text: `SELECT ${list(keys)} ${from(draft, source)} ORDER BY ${sortKeys(draft, keys)}${page(draft)}`,
    ordered: true,
  };
};

/** With no order at all, only the size of a page is determined. */
const sizeOfPage: Shape = (draft) => {
  const source = relations(draft, 2);
  const distinct = draft.chance(30) ? 'DISTINCT ' : '';
  const inner = `SELECT ${distinct}${list(source.uses[0]!.key)} ${from(draft, source)}${page(draft)}`;
  return { text: `SELECT count(*) FROM (${inner}) page`, ordered: true };
};

const typeormPage: Shape = (draft) => {
  const source = relations(draft);
  const { key, columns } = source.uses[0]!;
  const outer = (term: Term) => ({ sql: `"distinctAlias".c${source.columns.indexOf(term)}` });
  const sorted = draft.some(0, 2, draft.chance(75) ? columns : source.columns);
  const ids = key.map((term, at) => ({ sql: `ids_${at}`, item: `${outer(term).sql} AS ids_${at}` }));
  const items = [...ids.map(({ item }) => item), ...sorted.map((term) => outer(term).sql)];
  const inner = `SELECT ${named(source.columns)} ${from(draft, source)}`;
  const order = sortKeys(draft, [...sorted.map(outer), ...(draft.chance(50) ? ids : key.map(outer))]);
  return {
    text: `SELECT DISTINCT ${items} FROM (${inner}) "distinctAlias" ORDER BY ${order}${page(draft)}`,
    ordered: true,
  };
};

const mikroOrmPage: Shape = (draft) => {
  const [source, { table, alias, key, columns }] = ((each) => [each, each.uses[0]!] as const)(relations(draft));
  const sorted = draft.some(0, 2, (draft.chance(75) ? columns : source.columns).filter(hasExtremes));
  const extremes = sorted.map(({ sql }) => ({ sql: `${draft.pick(['min', 'min', 'max'])}(${sql})` }));
  const ids = `SELECT ${list(key)} ${from(draft, source)} GROUP BY ${list(key)} ORDER BY ${sortKeys(draft, [...extremes, ...key])}${page(draft)}`;
  if (draft.chance(40)) return { text: ids, ordered: true };
  const text = `SELECT ${alias}.* FROM ${table.name} ${alias} WHERE (${list(key)}) IN (SELECT ${list(key)} FROM (${ids}) AS ${alias})`;
  return { text, ordered: false };
};

const ormCount: Shape = (draft) => {
  const source = relations(draft, draft.pick([0, 3]));
  const { key } = source.uses[0]!;
  const text = draft.one(
    () => `SELECT COUNT(${draft.pick(['*', '1'])}) AS cnt ${from(draft, source)}`,
    () => `SELECT COUNT(DISTINCT(${list(key)})) AS cnt ${from(draft, source)}`,
    () => `SELECT COUNT(DISTINCT(${list(key)})) AS cnt ${from(draft, source)}`,
    () => `SELECT count(${draft.pick(['', 'DISTINCT '])}${draft.pick(source.columns).sql}) ${from(draft, source)}`,
    () => `SELECT count(*) FROM (SELECT ${draft.pick(['', 'DISTINCT '])}${list(key)} ${from(draft, source)}) counted`,
    () =>
      `SELECT 1 AS row_exists FROM (SELECT 1 AS dummy_column) dummy WHERE EXISTS (SELECT 1 ${from(draft, source)}) LIMIT 1`,
  );
  return { text, ordered: true };
};

const totals: Shape = (draft) => {
  const source = draft.chance(50) ? relations(draft, 0) : anySource(draft);
  const items = draft.several(1, 3, () => aggregate(draft, source));
  return { text: `SELECT ${items} ${from(draft, source)}${draft.chance(10) ? page(draft) : ''}`, ordered: true };
};

const grouped: Shape = (draft) => {
  const source = draft.chance(50) ? relations(draft, 0) : anySource(draft);
  const keys = terms(draft, source, 1, draft.pick([1, 1, 2]));
  const items = draft.several(0, 2, () => (draft.chance(50) ? 'count(*)' : aggregate(draft, source)));
  const body = `${from(draft, source)} GROUP BY ${list(draft.chance(70) ? keys : numbers(keys.length))}`;
  const having = draft.chance(20) ? ` HAVING count(*) ${draft.pick(['>', '=', '<='])} ${draft.between(0, 5)}` : '';
  return arranged(draft, `SELECT ${[list(keys), ...items]} ${body}${having}`, keys.length + items.length);
};

const distinct: Shape = (draft) => {
  const source = draft.chance(50) ? relations(draft, 0) : anySource(draft);
  const items = terms(draft, source, 1, draft.pick([1, 1, 3]));
  return arranged(draft, `SELECT DISTINCT ${list(items)} ${from(draft, source)}`, items.length);
};

const distinctOn: Shape = (draft) => {
  const source = anySource(draft);
  const keys = draft.some(1, 2, source.columns);
  const order = sortKeys(draft, [...keys, ...draft.some(0, 1, source.columns), ...source.key]);
  const head = `SELECT DISTINCT ON (${list(keys)}) ${list(terms(draft, source, 1, 3))}`;
  return { text: `${head} ${from(draft, source)} ORDER BY ${order}${maybePage(draft)}`, ordered: true };
};

const windowed: Shape = (draft) => {
  const source = anySource(draft);
  const partition = (): string => (draft.chance(60) ? `PARTITION BY ${draft.pick(source.columns).sql} ` : '');
  const loose = (): string => `${partition()}ORDER BY ${sortKeys(draft, draft.some(1, 2, source.columns))}`;
  const total = (): string => `${loose()}, ${list(source.key)}`;
  const column = (): string => draft.pick(source.columns).sql;
  const frame = (): string =>
    `BETWEEN ${draft.pick(['UNBOUNDED PRECEDING', '2 PRECEDING', 'CURRENT ROW'])} AND ${draft.pick(['CURRENT ROW', '1 FOLLOWING', 'UNBOUNDED FOLLOWING'])}` +
    (draft.chance(20) ? ` EXCLUDE ${draft.pick(['CURRENT ROW', 'GROUP', 'TIES'])}` : '');
  const calls = draft.several(1, 2, () =>
    draft.one(
      () => `${draft.pick(['row_number()', 'ntile(3)'])} OVER (${total()})`,
      () => `${draft.pick(['rank', 'dense_rank', 'percent_rank', 'cume_dist'])}() OVER (${loose()})`,
      () => `${draft.pick(['lag', 'lead', 'first_value', 'last_value'])}(${column()}) OVER (${total()})`,
      () => `${aggregate(draft, source, true)} OVER (${draft.one(partition, loose)})`,
      () => `${aggregate(draft, source, true)} OVER (${total()} ROWS ${frame()})`,
      () => `${aggregate(draft, source, true)} OVER (${loose()} GROUPS ${frame()})`,
    ),
  );
  return arranged(
    draft,
    `SELECT ${list(source.key)}, ${calls} ${from(draft, source)}`,
    source.key.length + calls.length,
  );
};

const setOperation: Shape = (draft) => {
  const first = relations(draft, 1);
  const items = draft.some(1, 2, first.columns);
  const side = (): string => {
    const source = relations(draft, 1);
    // One type on both sides: which of 1 and 1.00 stands for both is left open.
    const matching = items.map(
      ({ type }) => draft.pick(source.columns.filter((each) => each.type === type))?.sql ?? 'NULL',
    );
    const text = `SELECT ${matching} ${from(draft, source)}`;
    const whole = matching.includes('NULL') || draft.chance(75);
    return whole ? text : `(${text} ORDER BY ${sortKeys(draft, numbers(items.length))}${page(draft)})`;
  };
  const operator = (): string => `${draft.pick(['UNION', 'UNION', 'EXCEPT', 'INTERSECT'])}${draft.pick(['', ' ALL'])}`;
  let text = `SELECT ${list(items)} ${from(draft, first)} ${operator()} ${side()}`;
  if (draft.chance(25)) text = `(${text}) ${operator()} ${side()}`;
  return arranged(draft, text, items.length);
};

/** A query over a derived table or a WITH query, which may group, cut or number its rows. */
const layered: Shape = (draft) => {
  const source = anySource(draft);
  const picked = draft.some(1, 3, source.columns);
  const counter: Term = { sql: '', family: 'number', type: 'bigint', samples: ['0', '1', '2', '5'] };
  const body = from(draft, source);
  const inner = draft.one(
    () => `SELECT ${named([...picked, { sql: '1::bigint' }])} ${body}`,
    () => `SELECT DISTINCT ${named([...picked, { sql: '2::bigint' }])} ${body}`,
    () => `SELECT ${named([...picked, { sql: 'count(*)' }])} ${body} GROUP BY ${list(picked)}`,
    () => `SELECT ${named([...picked, { sql: `rank() OVER (ORDER BY ${picked[0]!.sql})` }])} ${body}`,
    () =>
      `SELECT ${named([...picked, { sql: '5::bigint' }])} ${body} ORDER BY ${sortKeys(draft, picked)}${page(draft)}`,
  );
  const columns = [...picked, counter].map((term, at) => ({ ...term, sql: `w.c${at}` }));
  const where = draft.chance(70) ? ` WHERE ${test(draft, draft.pick(columns))}` : '';
  const head = `SELECT ${draft.pick(['', '', 'DISTINCT '])}${list(columns)}`;
  const common = `WITH w AS ${draft.pick(['', '', 'MATERIALIZED '])}(${inner})`;
  const text = draft.one(
    () => `${head} FROM (${inner}) w${where}`,
    () => `${common} ${head} FROM w${where}`,
    () =>
      `${common} ${head} FROM w ${draft.pick(['INNER', 'LEFT'])} JOIN (SELECT DISTINCT c0 FROM w) v ON v.c0 = w.c0${where}`,
  );
  return arranged(draft, text, columns.length);
};

const correlated: Shape = (draft) => {
  const source = relations(draft, 1);
  const { other, near, far } = related(draft, draft.pick(source.uses));
  const inner: Source = { sql: '', uses: [other], columns: other.columns, key: other.key };
  const body = `FROM ${other.table.name} ${other.alias} WHERE ${far} = ${near} AND ${draft.chance(50) ? condition(draft, [other, ...source.uses], 0) : 'true'}`;
  const order = `ORDER BY ${sortKeys(draft, [draft.pick(other.columns), ...other.key])}`;
  const item = draft.one(
    () => `(SELECT ${aggregate(draft, inner)} ${body})`,
    () => `(SELECT ${draft.pick(other.columns).sql} ${body} ${order} LIMIT 1)`,
    () => `ARRAY(SELECT ${draft.pick(other.columns).sql}::text ${body} ${order})`,
    () => `EXISTS (SELECT ${body})`,
  );
  return arranged(draft, `SELECT ${list(source.key)}, ${item} ${from(draft, source)}`, source.key.length + 1);
};

export const SHAPES = {
  rows,
  paged,
  pageOfKeys,
  sizeOfPage,
  typeormPage,
  mikroOrmPage,
  ormCount,
  totals,
  grouped,
  distinct,
  distinctOn,
  windowed,
  setOperation,
  layered,
  correlated,
};

export function generateQuery(seed: number, tables: readonly TableModel[]): Statement {
  const draft = new Draft(seed, tables);
  return { ...draft.pick(Object.values(SHAPES))(draft), values: draft.values };
}
