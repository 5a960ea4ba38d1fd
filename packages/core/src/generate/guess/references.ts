import { formatType } from '../../types/basic/define.ts';
import { isText } from '../../types/classes.ts';
import { holdAlike, isNarrower } from '../spec/prepare-parents.ts';
import { type ColumnSpec, keysOf, type TableSpec } from '../spec/specs.ts';
import { isOpen } from './adopt.ts';
import { subjectIn, wordsIn } from './words.ts';

export function canShow({ type }: ColumnSpec, { type: key }: ColumnSpec): boolean {
  if (key.kind === 'uuid' && isText(type)) return type.kind !== 'citext' && (type.length ?? 36) >= 36;
  return formatType(type) === formatType(key) || (holdAlike(type, key) && !isNarrower(type, key));
}

/** A key of the column might need more parents than there are. */
function isSureOfRoom(column: ColumnSpec, parent: TableSpec): boolean {
  const keys = keysOf(column);
  return (
    keys.length === 0 ||
    (keys.length === 1 && parent.size >= column.table.size && (parent.firm || parent.references.length === 0))
  );
}

/** A column such as `authorId` or `last_user_id` holds keys of the table that it names, though nothing enforces that. */
export function guessReferences(tables: readonly TableSpec[], hasRoom = isSureOfRoom): void {
  const bySubject = new Map(
    tables
      .toSorted((a, b) => Number(b.standsApart) - Number(a.standsApart))
      .flatMap((table) =>
        [table.name, table.label].map((name) => [`${table.schema} ${subjectIn(name).join('')}`, table]),
      ),
  );
  const targets = new Set(tables.flatMap(({ references }) => references.flatMap((reference) => reference.targets)));
  for (const column of tables.flatMap(({ columns }) => columns).filter(({ name }) => /id$/i.test(name))) {
    const { table, settings } = column;
    const words = wordsIn(column.name);
    if (
      words.pop() !== 'id' ||
      !isOpen(column) ||
      targets.has(column) ||
      column.default ||
      settings.when ||
      settings.baseColumn ||
      settings.uniqueValues
    )
      continue;
    const parent = words.map((_, at) => bySubject.get(`${table.schema} ${words.slice(at).join('')}`)).find(Boolean);
    const [key] = parent?.keys ?? [];
    const target = key?.key.primary && key.columns.length === 1 ? key.columns[0] : undefined;
    if (
      !parent ||
      !target ||
      parent === table ||
      (parent.standsApart && !table.standsApart) ||
      parent.size === 0 ||
      target.sources.length > 0 ||
      !canShow(column, target) ||
      !hasRoom(column, parent)
    )
      continue;
    table.references.push({ columns: [column], parent, targets: [target], place: settings.place, isGuessed: true });
    targets.add(target);
    column.sources = [target];
    column.reason = `guessed from its name, which is that of ${parent.label}`;
  }
}
