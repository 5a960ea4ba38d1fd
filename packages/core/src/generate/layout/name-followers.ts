import { randomBelow } from '../../math/hash.ts';
import type { ColumnOrder, ColumnSource } from '../../model/column-source.ts';
import type { Datum, Value } from '../../model/data-type.ts';
import { filterMatches, finderOf, matchesBetween, NO_MATCHES } from '../columns/matches.ts';
import { monotonicSource } from '../columns/monotonic-source.ts';
import { isFormatted } from '../spec/implied-type.ts';
import type { ColumnSpec, Wording } from '../spec/specs.ts';
import type { Assembly } from './layout.ts';

const DOMAINS = ['@example.com', '@example.net', '@example.org'];
const KEPT_SLUGS = 2000;
const JOINTS: Readonly<Record<string, string>> = { email: '.', username: '_', slug: '-' };

/** The kinds whose values keep their order in lower case, and the length of the longest. */
const ORDERLY: Readonly<Record<string, number>> = {
  firstName: 11,
  fullName: 21,
  company: 22,
  product: 39,
  category: 20,
  tag: 13,
  label: 17,
  title: 38,
  task: 31,
  department: 23,
};

export function slugOf(name: Value, joint: string): string {
  const bare = /^[ -~]*$/.test(`${name}`) ? String(name ?? '') : String(name).normalize('NFD').replace(/\p{M}/gu, '');
  return (bare.toLowerCase().match(/[a-z\d]+/g) ?? []).join(joint);
}

/** Names come from short lists, so a scan meets the same ones again and again. */
function rememberingSlugs(joint: string, wording: Wording | undefined): (name: Value) => string {
  const slugs = new Map<Value, string>();
  return (name) => {
    const known = slugs.get(name);
    const slug = known ?? slugOf(wording ? wording.spell(String(name ?? '')) : name, joint);
    if (known === undefined && slugs.size < KEPT_SLUGS) slugs.set(name, slug);
    return slug;
  };
}

interface NameFormat {
  slug(name: Value): string;
  /** What stands between the name and its number. */
  readonly mark: string;
  ending(row: number): string;
}

/** Namesakes are numbered with equally many digits, right after the lead, which keeps the lead's order. */
function orderedFollower(
  column: ColumnSpec,
  lead: ColumnOrder,
  rest: (row: number) => string,
  { slug, mark, ending }: NameFormat,
): ColumnSource {
  let group = { start: 0, end: 0, stem: '', first: 0 };
  function valueAt(position: number): Datum {
    if (position < group.start || position >= group.end) {
      const name = lead.valueAt(position);
      const [start, end] = [lead.lowerBound(name), lead.upperBound(name)];
      let first = 1;
      while (9 * first < end - start) first *= 10;
      group = { start, end, stem: slug(name), first };
    }
    const { start, end, stem, first } = group;
    const row = lead.rowAt(position);
    return column.type.fit(stem + (end - start > 1 ? mark + (first + position - start) : '') + rest(row) + ending(row));
  }
  return monotonicSource(lead, valueAt, column.type);
}

/** It ends in its row's number, by which it is found. */
function numberedFollower(
  { type, valueType, wording }: ColumnSpec,
  size: number,
  names: (row: number) => string,
  { mark, ending }: NameFormat,
): ColumnSource {
  function at(row: number): Datum {
    const tail = `${row + 1}${ending(row)}`;
    const [name, room] = [names(row), (valueType.length ?? Infinity) - tail.length - 1];
    const stem = (name.length > room ? name.slice(0, room).replace(/[._-]$/, '') : name) || (wording?.standIn ?? 'x');
    return type.fit(stem + (mark || (/\d$/.test(stem) ? '_' : '')) + tail);
  }
  return {
    at,
    find(value) {
      const row = Number(/(\d+)(?:@[^@]*| *)$/.exec(String(value))?.[1]) - 1;
      return row >= 0 && row < size && type.compare(at(row), value) === 0
        ? matchesBetween(Number, row, row + 1)
        : NO_MATCHES;
    },
  };
}

function fullName({ type, valueType, nullable }: ColumnSpec, [first, last]: readonly ColumnSource[]): ColumnSource {
  function at(row: number): Value {
    const parts = [first!, last!].flatMap((part) => part.at(row) ?? []).map((part) => String(part).trimEnd());
    return parts.length === 0 && nullable ? null : type.fit(parts.join(' ').slice(0, valueType.length));
  }
  const findFirst = first!.order && finderOf(first!);
  if (!findFirst) return { at };
  return {
    at,
    find: (value) =>
      filterMatches(findFirst(String(value).split(' ')[0]!), (row) => type.compare(at(row)!, value) === 0),
  };
}

/** The length of the column's longest value, if its values keep their order in lower case. */
function longestInOrder({ settings, follows, derivation, limits, type, wording }: ColumnSpec): number | undefined {
  const isPlain =
    !follows && !settings.when && !isFormatted(settings) && Object.keys(limits).length === 0 && !settings.baseColumn;
  if (!isPlain || derivation || type.kind === 'char') return undefined;
  return wording ? wording.longestInOrder(settings.valuesKind) : ORDERLY[settings.valuesKind ?? ''];
}

/** An e-mail address, a username, a slug or a full name that is made from the names in its row. */
export function followerSource(column: ColumnSpec, size: number, { sourceOf }: Assembly): ColumnSource {
  const { settings, follows = [], seed, valueType } = column;
  const kind = settings.valuesKind!;
  const sources = follows.map(sourceOf);
  const [lead, last] = follows as [ColumnSpec, ColumnSpec?];
  const leadLength = longestInOrder(lead);
  const isOwnLead =
    leadLength !== undefined &&
    !lead.default &&
    !lead.table.keys.some(({ columns }) => columns.includes(lead) && kind !== 'slug');
  if (kind === 'fullName') {
    const source = fullName(column, sources);
    return isOwnLead && sources[0]!.order?.filled === size ? source : { at: source.at };
  }
  const joint = JOINTS[kind]!;
  const slug = rememberingSlugs(joint, column.wording);
  const format = {
    slug,
    mark: kind === 'slug' ? joint : '',
    ending: (row: number) => (kind === 'email' ? DOMAINS[randomBelow(seed, row, DOMAINS.length)]! : ''),
  };
  const { order } = sources[0]!;
  const longest = (leadLength ?? Infinity) + 2 * String(size).length + 2 + (last ? 10 : 0) + format.ending(0).length;
  const hasOwnLast =
    !last ||
    (last.settings.valuesKind === 'lastName' && !last.default && !last.settings.when && !isFormatted(last.settings));
  if (!isOwnLead || !hasOwnLast || order?.filled !== size || longest > (valueType.length ?? Infinity)) {
    const names = (row: number): string =>
      sources.reduce((joined, source) => {
        const next = slug(source.at(row));
        return joined && next ? joined + joint + next : joined || next;
      }, '');
    return numberedFollower(column, size, names, format);
  }
  // Only a full stop sorts below the letters under every collation, so a username takes one too.
  const rest = (row: number): string => (last ? `.${slug(sources[1]!.at(row)) || 'x'}` : '');
  return orderedFollower(column, order, rest, format);
}
