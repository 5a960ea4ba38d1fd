import { singular, subjectIn, wordsIn } from '../../guess/words.ts';
import { propertyNameOf } from '../../spec/names.ts';
import type { ReferenceSpec, TableSpec } from '../../spec/specs.ts';

/** What a table's rows are, as far as its name and its references tell. */
export type TableRole =
  /** A short list of options, such as statuses or countries. */
  | 'lookup'
  /** A tenant: what most other rows of an app belong to. */
  | 'organisation'
  | 'person'
  /** It lasts long and gathers other rows, as a project does. */
  | 'container'
  /** It lasts long, and other rows make use of it, as they do of a product. */
  | 'resource'
  /** It describes whatever refers to it, as a file or an address does. */
  | 'attribute'
  | 'other';

const NOUNS: Readonly<Record<Exclude<TableRole, 'other'>, string>> = {
  lookup: `status type kind category subcategory role priority severity country currency language locale timezone unit plan tier
    level genre tag label permission color colour size method reason stage region state province city continent industry
    specialty speciality specialization skill amenity cuisine breed species format platform license gender lookup enum`,
  organisation: `tenant organization organisation org workspace company clinic hospital school university store shop hotel
    restaurant agency firm guild club business merchant practice gym library league realm site`,
  person: `user person customer client employee member student teacher patient doctor physician nurse author staff driver guest
    player contact buyer seller subscriber candidate applicant agent instructor coach trainer passenger rider attendee admin
    administrator owner manager worker volunteer donor guardian reader account profile lead vet therapist`,
  container: `project team board channel group space forum department division branch office warehouse campus building
    repository repo course classroom facility fleet portfolio environment app application blog`,
  resource: `product variant sku service room seat vehicle car device sensor machine book track album artist movie brand
    vendor supplier manufacturer publisher venue property listing template pet`,
  attribute: 'file image media asset photo picture avatar upload attachment address location blob translation',
};

const split = (words: string): string[] => words.split(/\s+/);

let rolesByNoun: Map<string, TableRole> | undefined;

/** The last word of the table's name and of its entity's, in the singular. */
export function nounsOf({ name, label }: TableSpec): string[] {
  return [label, name].flatMap((text) => subjectIn(text).at(-1) ?? []);
}

function roleByName(table: TableSpec): TableRole {
  rolesByNoun ??= new Map(
    Object.entries(NOUNS).flatMap(([role, nouns]) => split(nouns).map((noun) => [noun, role as TableRole] as const)),
  );
  return nounsOf(table).flatMap((noun) => rolesByNoun!.get(noun) ?? [])[0] ?? 'other';
}

export const outwardReferences = (table: TableSpec): ReferenceSpec[] =>
  table.references.filter(({ parent }) => parent !== table);

export const isRequired = ({ columns }: ReferenceSpec): boolean => columns.every(({ nullable }) => !nullable);

/** No two rows may have the same parent. */
export function isOneToOne({ columns }: ReferenceSpec): boolean {
  return columns[0]!.table.keys.some((key) => key.columns.every((column) => columns.includes(column)));
}

/** `customerId` is named after the customers, and `authorId` or `defaultAddressId` by a part that the parent plays. */
export function isNamedAfterParent({ columns, parent, targets }: ReferenceSpec): boolean {
  const subjects = [parent.name, parent.label].map((name) => subjectIn(name).join(''));
  const keyWords = [...wordsIn(targets.at(-1)!.name), 'id', 'uuid', 'fk'];
  return [columns.at(-1)!.name, propertyNameOf(columns.at(-1)!)].some((name) => {
    const words = wordsIn(name);
    while (words.length > 1 && keyWords.includes(words.at(-1)!)) words.pop();
    const own = singular(words.join(''));
    const isKey = keyWords.includes(own);
    return isKey || subjects.some((subject) => subject.endsWith(own) || (own.length > 2 && subject.startsWith(own)));
  });
}

/** `order_lines` bears the name of `orders`. */
export function bearsNameOf(table: TableSpec, parent: TableSpec): boolean {
  return (['name', 'label'] as const).some((key) => {
    const [own, theirs] = [table, parent].map((it) => subjectIn(it[key]).map(singular).join(' '));
    return own!.startsWith(`${theirs} `);
  });
}

/** The references whose parents a row links, in a table that holds one row at most for each pair of them. */
export function linkedBy(table: TableSpec): ReferenceSpec[] {
  for (const { columns } of table.keys) {
    const within = table.references.filter((it) => it.columns.every((column) => columns.includes(column)));
    const isCovered = columns.every((column) => within.some((it) => it.columns.includes(column)));
    if (isCovered && within.length > 1 && !within.some(isOneToOne)) return within;
  }
  return [];
}

const MEMBERSHIP = /^(member|membership|user|staff|employee|collaborator|participant|role|access|seat)$/;
/** With a key on the pair, these say who belongs too. A star, a ban or a read mark does not. */
const BELONGING = /^(enrol+ment|assignment|affiliation|employment|permission|contributor|relation|link|mapping|map)$/;

function listsMembers(table: TableSpec, pair: readonly ReferenceSpec[]): boolean {
  const sides = pair.flatMap(({ parent }) => nounsOf(parent));
  const isNamedSo = nounsOf(table).some((it) => MEMBERSHIP.test(it) || BELONGING.test(it) || sides.includes(it));
  return isNamedSo || table.columns.some(({ name }) => wordsIn(name).includes('role'));
}

/** The references of a table that lists which people belong to which organisation or container. */
export function membershipIn(table: TableSpec): { group: ReferenceSpec; member: ReferenceSpec } | undefined {
  const named = outwardReferences(table).filter(isNamedAfterParent);
  const linked = linkedBy(table);
  const candidates = linked.length > 0 ? linked : nounsOf(table).some((noun) => MEMBERSHIP.test(noun)) ? named : [];
  const withRole = (role: TableRole): ReferenceSpec | undefined =>
    candidates.find((it) => it.parent !== table && roleByName(it.parent) === role);
  const [group, member] = [withRole('container') ?? withRole('organisation'), withRole('person')];
  return group && member && !isOneToOne(member) && listsMembers(table, [group, member]) ? { group, member } : undefined;
}

const roles = new WeakMap<TableSpec, TableRole>();

/** It reads no table that refers to this one, so a new entity changes no role. */
export function roleOf(table: TableSpec): TableRole {
  if (!roles.has(table)) {
    const named = table.nesting || linkedBy(table).length > 0 || membershipIn(table) ? 'other' : roleByName(table);
    // `order_statuses` that refer to orders are their history, and `user_roles` that refer to users are grants.
    const isAboutRows = (it: ReferenceSpec): boolean =>
      !/lookup|organisation|container|attribute/.test(roleByName(it.parent)) && isNamedAfterParent(it);
    roles.set(table, named === 'lookup' && outwardReferences(table).some(isAboutRows) ? 'other' : named);
  }
  return roles.get(table)!;
}

/** A short list of options, which may be one list for each tenant. */
export const isLookup = (table: TableSpec): boolean => roleOf(table) === 'lookup';

const PARTS = /^(line|item|detail|position|row|step|option|choice|field|ingredient|leg|segment|lineitem|entry)$/;
const FOLLOW_UPS =
  /^(comment|reply|message|note|log|event|history|activity|reading|measurement|revision|version|like|vote|reaction|answer)$/;

/** Each of its rows is a part of a parent that would make no sense without any, as an order's lines are. */
export function isPartOf({ columns, parent }: ReferenceSpec): boolean {
  const { table } = columns[0]!;
  return nounsOf(table).some((noun) => PARTS.test(noun)) && (roleOf(parent) === 'other' || bearsNameOf(table, parent));
}

/** A parent has several such rows as a rule. */
export function isDetailOf(reference: ReferenceSpec): boolean {
  const { table } = reference.columns[0]!;
  if (isOneToOne(reference) || isLookup(table)) return false;
  return (
    isPartOf(reference) || bearsNameOf(table, reference.parent) || nounsOf(table).some((it) => FOLLOW_UPS.test(it))
  );
}
