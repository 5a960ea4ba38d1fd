import { isText } from '../../types/classes.ts';
import { defaultOf } from '../pools/value-pool.ts';
import { mayDependOn } from '../spec/dependencies.ts';
import { isFormatted } from '../spec/implied-type.ts';
import { type ColumnSpec, keysOf, type TableSpec } from '../spec/specs.ts';
import { bundle } from '../vocabulary/bundles.ts';
import { type PlaceKind, towns } from '../vocabulary/geography.ts';
import type { KindName } from '../vocabulary/kind-names.ts';
import { expandKind } from './adopt.ts';

/** The kinds that each follower is made from, best first. */
export type Leads = Partial<Record<KindName, readonly (readonly KindName[])[]>>;

export const LEADS: Leads = {
  email: [['firstName', 'lastName'], ['fullName'], ['firstName'], ['company']],
  username: [['firstName', 'lastName'], ['fullName'], ['firstName']],
  fullName: [['firstName', 'lastName']],
  slug: (
    [
      'title',
      'product',
      'task',
      'company',
      'category',
      'tag',
      'label',
      'department',
      'fullName',
      'city',
      'country',
    ] as const
  ).map((kind) => [kind]),
};

/** Room for a few letters, the number of any row, and a domain. */
const SHORTEST: Partial<Record<KindName, number>> = { email: 32, username: 20, slug: 20, fullName: 24 };

/** Another column of that kind with the same qualifier: `billing_city` belongs with `billing_country`. */
export function relativeOf(column: ColumnSpec, kind: KindName): ColumnSpec | undefined {
  return column.table.columns.find(
    (other) =>
      other.meaning?.kind === kind &&
      other.meaning.qualifier === column.meaning!.qualifier &&
      isText(other.type) &&
      mayDependOn(column, other),
  );
}

/** Its values are those of its kind, and nothing asks for more than that. */
export function isPlainKind(column: ColumnSpec): boolean {
  const { settings, limits, type } = column;
  const asksMore =
    settings.uniqueValues ??
    settings.distribution ??
    settings.baseColumn ??
    limits.apartFrom ??
    limits.least ??
    limits.greatest;
  return settings.valuesKind !== undefined && isText(type) && !asksMore && !isFormatted(settings);
}

/** Makes an e-mail address and a username follow the name, and a slug its title. */
export function relateNames({ columns }: TableSpec, leadsByKind = LEADS): void {
  for (const column of columns.filter((each) => isPlainKind(each) && !each.prefersValues)) {
    const { valueType: type, limits } = column;
    const kind = column.settings.valuesKind!;
    const sample =
      { email: 'ada.byron7@example.com', username: 'ada_byron7', slug: 'oak-desk-7' }[kind as string] ?? 'Ada Byron';
    const isBarred =
      (type.length ?? Infinity) < (SHORTEST[kind] ?? 0) ||
      (limits.shortest ?? 0) > 3 ||
      limits.pattern?.test(sample) === false;
    if (isBarred || (kind === 'fullName' && keysOf(column).length > 0)) continue;
    const leads = leadsByKind[kind]?.map((kinds) => kinds.map((lead) => relativeOf(column, lead)));
    column.follows = leads?.find((found) => found.every((lead) => lead !== undefined));
    // With a name in every row, what follows it can share its order.
    for (const lead of column.follows ?? []) if (lead.unguessed) lead.prefersValues = true;
  }
}

/** The kinds that tell each part of a place, best first. */
const TOLD_BY: Partial<Record<KindName, readonly PlaceKind[]>> = {
  countryCode: ['country'],
  city: ['country', 'countryCode'],
  region: ['city', 'country', 'countryCode'],
  currency: ['country', 'countryCode'],
  locale: ['country', 'countryCode'],
};

function listsBy(lead: PlaceKind, kind: PlaceKind): Map<string, string[]> {
  const lists = new Map<string, string[]>();
  for (const town of towns()) lists.set(town[lead], [...new Set([...(lists.get(town[lead]) ?? []), town[kind]])]);
  return lists;
}

function gendersByName(): Map<string, string[]> {
  return new Map(
    ['female', 'male']
      .flatMap((gender) => bundle(`${gender as 'male'}-forenames`).map((name) => [name, [gender]] as const))
      .map(([name, list]) => [name, [...list]]),
  );
}

/** Puts a city in its row's country, and so on, where both hold Holorm's own lists in full. */
export function relatePlaces({ columns }: TableSpec): void {
  const isFree = (column: ColumnSpec): boolean =>
    isPlainKind(column) &&
    keysOf(column).length === 0 &&
    !column.settings.when &&
    !column.limits.pattern &&
    !column.limits.without &&
    defaultOf(column) === undefined;
  const free = columns.filter(isFree);
  for (const column of free) {
    const kind = column.meaning!.kind;
    for (const leadKind of kind === 'gender' ? (['firstName'] as const) : (TOLD_BY[kind] ?? [])) {
      const lead = relativeOf(column, leadKind);
      if (!lead || !free.includes(lead) || (lead.nullable && !column.nullable)) continue;
      const values = leadKind === 'firstName' ? gendersByName() : listsBy(leadKind, kind as PlaceKind);
      const fits = (texts: Iterable<string>, { valueType }: ColumnSpec): boolean =>
        [...texts].every(({ length }) => length <= (valueType.length ?? length));
      if (!fits(values.keys(), lead) || !fits([...values.values()].flat(), column)) continue;
      expandKind(column, { valuesBy: { column: lead.name, values, place: column.settings.place } });
      break;
    }
  }
}
