import type { ColumnSource } from '../../../model/column-source.ts';
import type { Datum } from '../../../model/data-type.ts';
import { monotonicSource } from '../../columns/monotonic-source.ts';
import { LEADS, type Leads, relateNames, relativeOf } from '../../guess/relatives.ts';
import { derive } from '../../layout/derived-columns.ts';
import { type ColumnSpec, keysOf, type TableSpec } from '../../spec/specs.ts';
import { followLists } from './follow-lists.ts';
import { isAdjustable, reword, type WordContext } from './notes.ts';
import { listsOf } from './wording.ts';

/** With one domain, what stands before it keeps the addresses' order and tells them apart. */
const ONE_DOMAIN = '{forename-}.{surname-}{#}@example.com';
/** Room for a first name, a surname and the number of any row. */
const LONGEST_USERNAME = 40;

const LEADS_BY_KIND: Leads = {
  ...LEADS,
  email: [...LEADS.email!, ['lastName'], ['username']],
  username: [...LEADS.username!, ['lastName'], ['email']],
};

/** A slug is made from the row's name or title, though a tagline or a question is of the kind `title` too. */
function leadsIn({ columns }: TableSpec): Leads {
  const called = (name: string): ColumnSpec | undefined => columns.find((column) => column.name === name);
  const kind = (called('title') ?? called('name'))?.meaning?.kind;
  const slug = LEADS.slug!.toSorted(([a], [b]) => Number(b === kind) - Number(a === kind));
  return { ...LEADS_BY_KIND, slug };
}

/** Takes the place of a numbered username, which could not be sorted. */
function cutUsername(username: ColumnSpec, email: ColumnSpec): void {
  const cut = (address: Datum): Datum => username.type.fit(String(address).replace(/@.*/, ''));
  function sourceOver({ order, at }: ColumnSource): ColumnSource {
    if (order) return monotonicSource(order, (position) => cut(order.valueAt(position)), username.type);
    return { at: (row) => (at(row) === null ? null : cut(at(row)!)) };
  }
  const isUnique = isOwnKey(email);
  derive(
    username,
    {
      source: `the start of ${email.name}`,
      inputs: [email],
      addTo({ planners, proofs, size }, own) {
        if (isUnique) proofs.push((columns) => columns.includes(own));
        planners.set(own, () => ({
          filled: size,
          distinct: isUnique,
          build: ({ sourceOf }) => sourceOver(sourceOf(email)),
        }));
      },
    },
    `it agrees with ${email.name}; give it values of its own to turn that off`,
  );
}

const isOwnKey = (column: ColumnSpec): boolean => keysOf(column).some(({ columns }) => columns.length === 1);
const hasStatedNulls = ({ settings }: ColumnSpec): boolean => (settings.nullRatio ?? settings.nullCount) !== undefined;

/** With no name in the row, one of the address and the username follows the other. Both stay sortable if the address leads. */
function relateLogins({ columns }: TableSpec, context: WordContext): void {
  for (const follower of columns.filter(({ follows }) =>
    /^(email|username)$/.test(follows?.[0]?.meaning?.kind ?? ''),
  )) {
    const lead = follower.follows![0]!;
    const [email, username] = lead.meaning!.kind === 'email' ? [lead, follower] : [follower, lead];
    const mayCut =
      [email, username].every((column) => isAdjustable(column, context) && !hasStatedNulls(column)) &&
      !lead.follows &&
      (username.valueType.length ?? Infinity) >= LONGEST_USERNAME &&
      (isOwnKey(email) || keysOf(username).length === 0) &&
      !context.language.tag;
    if (!mayCut || !reword(email, [ONE_DOMAIN], context)) continue;
    email.follows = undefined;
    email.prefersValues = true;
    cutUsername(username, email);
  }
}

function relateGender(column: ColumnSpec, context: WordContext): void {
  const lead = relativeOf(column, 'firstName');
  if (!lead || !isAdjustable(column, context) || keysOf(column).length > 0) return;
  const lists = listsOf(context.language);
  const words = column.settings.valuesKind ? ['female', 'male'] : ['F', 'M'];
  const formsBy = (name = ''): string[] => {
    const fitting = words.filter((_, at) => lists(at === 0 ? 'femaleName' : 'maleName').includes(name));
    return fitting.length > 0 ? fitting : words;
  };
  followLists(column, lead, formsBy, lists);
}

/** Makes a person's names, e-mail address, username and gender agree, and a slug follow its title. */
export function relatePeople(table: TableSpec, context: WordContext): void {
  relateNames(table, leadsIn(table));
  relateLogins(table, context);
  for (const column of table.columns) {
    const kind = column.meaning?.kind;
    if (kind === 'gender') relateGender(column, context);
    if (kind === 'fullName' && context.language.putsSurnameFirst) column.follows = column.follows?.toReversed();
  }
}
