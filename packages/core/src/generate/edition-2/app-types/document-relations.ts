import type { ColumnSource } from '../../../model/column-source.ts';
import type { Value } from '../../../model/data-type.ts';
import { toPlain } from '../../../types/plain.ts';
import { derive } from '../../layout/derived-columns.ts';
import type { Assembly } from '../../layout/layout.ts';
import type { DocumentRelation } from '../../spec/app-facts.ts';
import { cellOf } from '../../spec/literals.ts';
import type { ColumnSpec, ReferenceSpec, TableSpec } from '../../spec/specs.ts';
import { addHiddenReference, endOf } from './hidden-references.ts';

/** The items of a list take turns among this many parents. */
const PARENTS_IN_A_LIST = 3;

interface Embedded {
  readonly path: readonly string[];
  readonly references: readonly ReferenceSpec[];
}

/** The objects that a path leads to. */
function objectsAt(document: unknown, path: readonly string[]): Record<string, unknown>[] {
  if (Array.isArray(document)) return document.flatMap((item) => objectsAt(item, path));
  if (typeof document !== 'object' || document === null) return [];
  const object = document as Record<string, unknown>;
  return path.length === 0 ? [object] : objectsAt(object[path[0]!], path.slice(1));
}

/** A composite key is a list of its parts. */
function keyReader({ columns, parent }: ReferenceSpec, { sourceOf, layoutOf }: Assembly): (row: number) => unknown {
  if (!layoutOf(parent)!.size) return () => null;
  const sources = columns.map(sourceOf);
  return (row) => {
    const parts = columns.map(({ type }, at) => toPlain(type, sources[at]!.at(row)));
    return parts.includes(null) ? null : parts.length > 1 ? parts : parts[0];
  };
}

function withKeys(column: ColumnSpec, own: ColumnSource, all: readonly Embedded[], assembly: Assembly): ColumnSource {
  const { type, settings } = column;
  const readers = all.map(({ references }) => references.map((it) => keyReader(it, assembly)));
  return {
    at(row: number): Value {
      const cell = own.at(row);
      if (cell === null) return null;
      const document: unknown = JSON.parse(type.format(cell));
      for (const [at, { path }] of all.entries()) {
        const keys = readers[at]!;
        for (const [item, object] of objectsAt(document, path.slice(0, -1)).entries())
          object[path.at(-1)!] = keys[item % keys.length]!(row);
      }
      return cellOf(document, type, settings.place);
    },
  };
}

/** Writes keys of real rows into the JSON of an embedded object that has relations. */
export function linkDocument(
  column: ColumnSpec,
  relations: readonly DocumentRelation[],
  tables: readonly TableSpec[],
): void {
  const all = relations.map((relation): Embedded => {
    const end = endOf(relation, column, tables);
    const length = relation.isInList ? PARENTS_IN_A_LIST : 1;
    return { path: relation.path, references: Array.from({ length }, () => addHiddenReference(column, end, true)) };
  });
  derive(
    column,
    {
      source: `an embedded object, with keys of ${[...new Set(all.map((it) => it.references[0]!.parent.label))].join(' and ')}`,
      inputs: all.flatMap(({ references }) => references.flatMap(({ columns }) => columns)),
      addTo(context, own) {
        context.planners.set(own, () => {
          const settings = { ...own.settings, when: undefined };
          const plan = context.planAlone({ ...own, derivation: undefined, settings });
          return { ...plan, build: (assembly) => withKeys(own, plan.build(assembly), all, assembly) };
        });
      },
    },
    'declared',
  );
}
