import { identity } from '../../math/permutation.ts';
import { isInteger } from '../../types/classes.ts';
import { problemAt } from '../config/config-error.ts';
import { unevenly, usualFamily } from '../distributions/uneven.ts';
import { place, placeFreely, type RowChoice } from '../keys/row-choice.ts';
import { NoRoomError } from '../keys/solve-keys.ts';
import { childrenSkew } from '../pools/skews.ts';
import { conditionOf } from '../spec/literals.ts';
import { type ColumnSpec, keysOf, nameList, type ReferenceSpec, targetOf } from '../spec/specs.ts';
import { rowsLeftBy } from './conditions.ts';
import type { LayoutContext } from './layout.ts';
import { blanked, nullsAmong, statedNulls } from './nulls.ts';
import { addNullColumn, countOf } from './plain-columns.ts';
import { narrowedParents, type Parents, parentLink, referencePlan, tellsParentsApart } from './reference-plans.ts';
import { addScopeChoice, addScopedReference, groupsOf, highestRank, withinReach } from './scoped-references.ts';
import { showsAsIs } from './target-source.ts';
import { addForest } from './tree-columns.ts';

function mayFollow(reference: ReferenceSpec, column: ColumnSpec): boolean {
  return column.sources.includes(targetOf(reference, column));
}

/** The reference's columns that another reference has too, or that lead back to themselves. */
function sharedColumns(reference: ReferenceSpec, all: readonly ReferenceSpec[]): ColumnSpec[] {
  return reference.columns.filter(
    (column) =>
      !mayFollow(reference, column) || all.some((other) => other !== reference && other.columns.includes(column)),
  );
}

/** Of overlapping references one is placed freely, and the others follow it. Keys are best served by the one placed. */
function claimToLead(reference: ReferenceSpec): number {
  const { columns } = reference;
  if (!columns.every((column) => mayFollow(reference, column))) return -1;
  const keys = columns[0]!.table.keys.filter((key) => columns.every((column) => key.columns.includes(column)));
  const isUnique = keys.some((key) => key.columns.length === columns.length);
  return isUnique ? 1000 - columns.length : 2 * columns.length + Number(keys.length > 0);
}

export function parentsOf(context: LayoutContext, reference: ReferenceSpec, shared: readonly ColumnSpec[]): Parents {
  const { parent, where, columns } = reference;
  const layout = context.layoutOf(parent);
  if (!layout) return { layout, count: parent.size, rows: identity(parent.size) };
  if (where) {
    const subset = layout.subset(conditionOf(parent, where));
    if (subset) return { layout, ...subset };
    throw problemAt(where.place, `where needs a column that lists its own values. Give '${where.column}' some.`);
  }
  // A column with NULLs leads so that they are left out, and a shared one so that other references can follow it.
  const precedence = (column: ColumnSpec): number => {
    const target = targetOf(reference, column);
    if (shared.includes(column) || column.sharing) return 0;
    return layout.plan(target).filled < layout.size ? 1 : showsAsIs(column, target) ? 2 : 3;
  };
  const lead = columns
    .toSorted((a, b) => precedence(a) - precedence(b))
    .map((column) => targetOf(reference, column))
    .find((target) => layout.plan(target).rows);
  if (!lead) return { layout, count: layout.size, rows: identity(layout.size) };
  return { layout, lead, count: layout.plan(lead).filled, rows: layout.plan(lead).rows! };
}

/** Children are spread as a hint says, or else unevenly, where no other key or reference counts on even groups. */
function spreadChildren(choice: RowChoice, { columns, targets }: ReferenceSpec): void {
  const [column] = columns as [ColumnSpec];
  const { distribution, distributionQuality, valuesForeignColumn } = column.settings;
  const isShared = columns.length > 1 || column.sharing || targets[0]!.sharing || column.prefersValues;
  if (distribution) {
    choice.skew = childrenSkew(column);
    if (choice.skew) choice.imposed = () => placeFreely(choice, false);
  } else if (!isShared && !distributionQuality && !valuesForeignColumn && keysOf(column).length < 2) {
    choice.skew = unevenly(usualFamily, column.seed);
  }
}

/** Places a reference that follows no other. */
export function addFreeReference(context: LayoutContext, reference: ReferenceSpec, parents: Parents): RowChoice {
  const { size } = context;
  const { columns, parent } = reference;
  const first = columns[0]!;
  const subsets = columns.map((column) => rowsLeftBy(context, column));
  const within = subsets.every((subset) => subset === subsets[0]) ? subsets[0] : undefined;
  const primary = context.table.keys.find(({ key }) => key.primary)?.columns;
  const isCountingKey = primary?.length === 1 && primary[0] === first && isInteger(first.type);
  const packed = columns.some((column) => column.sharing === 'copy');
  const narrowed = narrowedParents(reference, parents);
  const choice: RowChoice = {
    columns,
    size,
    seed: first.seed,
    choices: narrowed?.choices ?? parents.count,
    ...nullsAmong(columns, within?.count ?? size),
    within,
    shuffleQuality: first.settings.shuffleQuality ?? (isCountingKey ? 'noop' : undefined),
    randomCounts: first.settings.distributionQuality === 'high',
    packed,
    // A group of twice the stride, less one, holds a whole stride, so none is left out.
    slack: Math.floor(((groupsOf(parents)?.fewest ?? 1) + 1) / 2),
    showsIn: (shown) =>
      tellsParentsApart(reference, parents.layout, shown) && (!narrowed?.partner || shown.includes(narrowed.partner)),
    describe: () => `${parent.label} has ${countOf(parents.count, 'row')}`,
  };
  spreadChildren(choice, reference);
  context.rowChoices.push(choice);
  addScopeChoice(context, reference, parents, choice);
  const areNullTogether = columns.every((column) => column.nullable);
  for (const column of columns) {
    const filled = areNullTogether ? size : size - (statedNulls(column, size) ?? 0);
    context.planners.set(column, () =>
      blanked(
        narrowed?.plan(place(choice)) ?? referencePlan(reference, column, parents, place(choice)),
        size,
        filled,
        column.seed,
      ),
    );
  }
  if (!narrowed) context.links.set(reference, (assembly) => parentLink(parents, place(choice), assembly));
  return choice;
}

/** With no parent to refer to, the nullable columns are NULL, which leaves the others free to hold anything. */
function addVoidReference(context: LayoutContext, reference: ReferenceSpec, shared: readonly ColumnSpec[]): void {
  const blank = reference.columns.filter(
    (column) => column.nullable && (!shared.includes(column) || reference.columns.length === 1),
  );
  if (blank.length === 0 && context.size > 0) {
    const cause = `${nameList(reference.columns)} refers to ${reference.parent.label}, which has no rows to refer to`;
    throw NoRoomError.at(
      reference.place,
      `${cause}. Give it some, make the reference nullable, or set this table's size to 0.`,
    );
  }
  for (const column of blank) addNullColumn(context, column);
}

/** Gives values to every column that is part of a reference, but for the references that are `settled`. */
export function addReferences(context: LayoutContext, settled: readonly ReferenceSpec[] = []): void {
  const { table } = context;
  const all = table.references.filter(
    (reference) =>
      !settled.includes(reference) &&
      reference !== table.closure?.ancestor &&
      reference !== table.closure?.descendant &&
      !reference.columns.some((column) => column.settings.ignore && !column.default),
  );
  const ignored = all.flatMap((reference) => reference.columns).find((column) => column.settings.ignore);
  if (ignored) {
    throw problemAt(
      ignored.settings.place,
      'An ignored reference must be NULL, as its default may match no parent. Remove ignore or the default.',
    );
  }
  const outward = all
    .filter((reference) => reference.parent !== table)
    .map((reference) => ({ reference, shared: sharedColumns(reference, all) }))
    .map((entry) => ({ ...entry, parents: parentsOf(context, entry.reference, entry.shared) }));
  for (const { reference, shared, parents } of outward)
    if (parents.count === 0 && !reference.isGuessed) addVoidReference(context, reference, shared);

  const live = outward.filter(
    ({ reference, parents }) => parents.count > 0 && !reference.columns.some((column) => context.planners.has(column)),
  );
  for (const { reference, shared, parents } of live) {
    const scope = shared.find((column) => targetOf(reference, column) === parents.lead);
    if (scope) context.reaches.set(scope, Math.min(highestRank(parents), context.reaches.get(scope) ?? Infinity));
  }
  for (const { reference, shared, parents } of live.sort(
    (a, b) => claimToLead(b.reference) - claimToLead(a.reference),
  )) {
    const taken = reference.columns.filter((column) => context.planners.has(column) || !mayFollow(reference, column));
    if (taken.length > 0) addScopedReference(context, reference, taken, parents);
    else {
      const scope = shared.find((column) => targetOf(reference, column) === parents.lead);
      addFreeReference(context, reference, withinReach(parents, scope && context.reaches.get(scope)));
    }
  }
  for (const reference of all.filter(({ parent }) => parent === table)) {
    const shared = sharedColumns(reference, all);
    if (shared.length === 0) addForest(context, reference);
    else addScopedReference(context, reference, shared);
  }
}
