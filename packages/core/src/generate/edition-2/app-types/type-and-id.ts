import { isInteger, isText } from '../../../types/classes.ts';
import { isOpen } from '../../guess/adopt.ts';
import { canShow } from '../../guess/references.ts';
import { subjectIn, wordsIn } from '../../guess/words.ts';
import { defaultOf } from '../../pools/value-pool.ts';
import { type ColumnSpec, type KeySpec, keysOf, type TableSpec } from '../../spec/specs.ts';
import { linkedBy, roleOf, type TableRole } from '../tables/roles.ts';
import { linkPolymorphic, type PolymorphicTarget } from './polymorphic-references.ts';

const TYPE_WORD = /^(type|kind|class|model|table)$/;
/** Those who act or own, and so are people or organisations. */
const AGENTS = /^(owner|actor|author|causer|creator|sender|recipient|notifiable|tokenable|billable|principal)$/;
const THINGS = /[ai]ble$|^(entity|resource|subject|target|record|model|object|item|parent|related|reference|ref)$/;
const MOST_TARGETS = 3;

const subjectOf = (name: string): string => subjectIn(name.replace(/^.*(\\|::)/, '')).join('');
const entityOf = ({ settings, name }: TableSpec): string => settings.label ?? name;

function endIn(parent: TableSpec, id: ColumnSpec, value: string): PolymorphicTarget[] {
  const [key] = parent.keys;
  const target = key?.key.primary && key.columns.length === 1 ? key.columns[0] : undefined;
  const isSpelled = target && isText(id.type) && isInteger(target.type) && (id.type.length ?? 16) >= 16;
  const fits = target && (isSpelled || canShow(id, target));
  return fits && !parent.standsApart ? [{ parent, targets: [target], value, columns: [id] }] : [];
}

/** The values that a hint, an enum, a check or a validator allows. */
function listedIn(column: ColumnSpec): readonly string[] | undefined {
  const { table, name, settings, type } = column;
  const checked = (table.settings.checks ?? [])
    .flatMap(({ sql }) => table.host.factsOf?.(sql) ?? [])
    .flatMap((fact) => (fact.kind === 'in' && fact.column === name ? [fact.texts] : []));
  return settings.values?.filter((it) => typeof it === 'string') ?? type.labels ?? checked[0];
}

/** With nothing listed: the tables that most others refer to, among those of a likely role. */
function likelyTargets(stem: string, id: ColumnSpec, tables: readonly TableSpec[]): PolymorphicTarget[] {
  const roles: readonly TableRole[] = AGENTS.test(stem)
    ? ['person', 'organisation']
    : THINGS.test(stem)
      ? ['other', 'resource', 'container']
      : [];
  const referrers = (parent: TableSpec): number =>
    tables.filter((it) => !it.standsApart && it.references.some((one) => one.parent === parent)).length;
  const isLikely = (table: TableSpec): boolean =>
    table !== id.table &&
    roles.includes(roleOf(table)) &&
    table.size > 0 &&
    linkedBy(table).length === 0 &&
    !table.references.some(({ parent }) => parent === id.table);
  return tables
    .filter(isLikely)
    .flatMap((table) => endIn(table, id, entityOf(table)))
    .map((target) => ({ target, count: referrers(target.parent) }))
    .sort((a, b) => b.count - a.count || (a.target.value < b.target.value ? -1 : 1))
    .slice(0, MOST_TARGETS)
    .map(({ target }) => target);
}

function targetsFor(stem: string, type: ColumnSpec, id: ColumnSpec, tables: readonly TableSpec[]): PolymorphicTarget[] {
  const usual = isOpen(type) ? defaultOf(type) : undefined;
  const listed = listedIn(type) ?? (typeof usual === 'string' && usual !== '' ? [usual] : undefined);
  if (!listed) {
    const likely = isOpen(type) && isText(type.type) ? likelyTargets(stem, id, tables) : [];
    return likely.filter(({ value }) => value.length <= (type.type.length ?? Infinity));
  }
  return listed.flatMap((value) => {
    const parent = tables.find((it) => [it.name, it.label].some((name) => subjectOf(name) === subjectOf(value)));
    return parent ? endIn(parent, id, value) : [];
  });
}

const guessed = new WeakSet<ColumnSpec>();

/** For a table whose stated size and keys need more parents than there are: gives its guessed ids values of their own. False if it has none. */
export function unlinkTypeAndId({ columns, keys, firm }: TableSpec): boolean {
  const isLinking = ({ columns }: KeySpec): boolean => columns.some(({ shownBy }) => shownBy && guessed.has(shownBy));
  if (!firm || !keys.some(isLinking)) return false;
  keys.splice(0, Infinity, ...keys.filter((key) => !isLinking(key)));
  for (const id of columns.filter((it) => keysOf(it).length > 0 && guessed.delete(it))) {
    id.derivation = undefined;
    id.reason = 'its unique key needs more parents than there are, so it refers to none';
  }
  return true;
}

/** Columns such as `commentable_type` and `commentable_id` name a table and hold a key of it, though nothing enforces that. */
export function linkTypeAndId(table: TableSpec, tables: readonly TableSpec[]): void {
  for (const id of table.columns.filter((it) => /.id$/i.test(it.name) && isOpen(it))) {
    const stem = wordsIn(id.name).slice(0, -1);
    const type = table.columns.find(({ name }) => {
      const words = wordsIn(name);
      return TYPE_WORD.test(words.pop() ?? '') && words.join() === stem.join();
    });
    const { baseColumn, uniqueValues, distribution } = id.settings;
    const isTarget = (it: TableSpec): boolean => it.references.some(({ targets }) => targets.includes(id));
    const isOwnKey = keysOf(id).some(({ columns }) => columns.length === 1);
    if (!type || stem.length === 0 || isOwnKey || (baseColumn ?? uniqueValues ?? distribution) || tables.some(isTarget))
      continue;
    const targets = targetsFor(stem.at(-1)!, type, id, tables).filter(({ parent }) => parent.size > 0);
    const reason = `shaped by the names ${type.name} and ${id.name}; list tables in the first's values, or give the second values to turn that off`;
    if (targets.length === 0) continue;
    linkPolymorphic(type, targets, reason);
    if (id.derivation) guessed.add(id);
  }
}
