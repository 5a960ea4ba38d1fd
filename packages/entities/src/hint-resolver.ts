import type { Class, ColumnHints, TableHints, VirtualColumnHints } from '@holorm/decorators';
import { type ClassHints, hintsOf, layer } from './class-hints.ts';
import type { ColumnModel, EntityType, Property, Subtype, TableModel } from './entity-model.ts';
import type { EntityHints, HoloOptions } from './holo-options.ts';

/** Finds the hints that apply to each part of a model: those of `holoOptions.entities` over those of decorators. */
export class HintResolver {
  readonly #options: ReadonlyMap<string, EntityHints | undefined>;
  readonly #classes = new Map<Class | undefined, ClassHints>();

  constructor(options: HoloOptions) {
    this.#options = new Map(Object.entries(options.entities ?? {}));
  }

  decorators(target: Class | undefined): ClassHints {
    if (!this.#classes.has(target)) this.#classes.set(target, hintsOf(target));
    return this.#classes.get(target)!;
  }

  /** An ignored table has the size 0. */
  table(table: TableModel): TableHints {
    const isEmpty = table.internal || (table.joinTableOf && this.#decoratorsOn(table.joinTableOf)?.ignore);
    const layers: (EntityHints | undefined)[] = [isEmpty ? { size: 0 } : undefined];
    for (const { target } of table.entities) {
      const { table: hints, ignored } = this.decorators(target);
      layers.push(ignored ? { ...hints, size: 0 } : hints);
    }
    for (const { name } of table.entities) layers.push(this.#options.get(name));
    return Object.fromEntries(layers.flatMap((it) => Object.entries(it ?? {})).filter(([, it]) => it !== undefined));
  }

  /** The subtypes that get rows. If all are ignored, the table's size decides whether there are any. */
  subtypes(table: TableModel): readonly Subtype[] {
    const kept = table.subtypes.filter(({ target }) => !this.decorators(target).ignored);
    return kept.length > 0 ? kept : table.subtypes;
  }

  /** The rows that one class of a single-table hierarchy pins. Those of the table's own entity are among its hints. */
  rowsOf(table: TableModel, { name, target }: Subtype): TableHints['rows'] {
    if (table.entities.some((entity) => entity.name === name)) return undefined;
    return this.#options.get(name)?.rows ?? this.decorators(target).table.rows;
  }

  virtualColumns(table: TableModel): VirtualColumnHints[] {
    const declared = [...table.entities, ...table.subtypes].map(({ target }) => this.decorators(target).virtualColumns);
    return [...new Map(declared.flatMap((columns) => [...columns])).values()];
  }

  /** The hints for the rows of one subtype, or else those that the table's own entity gives. */
  column(table: TableModel, column: ColumnModel, subtype?: Subtype): ColumnHints {
    const holders = subtype ? [subtype] : table.entities;
    const runtime = subtype ? [...table.entities, ...ancestorsOf(subtype, table), subtype] : table.entities;
    const layers = [
      ...column.properties.filter(({ entity }) => holders.includes(entity)).map((it) => this.#decoratorsOn(it)),
      ...runtime.flatMap((entity) =>
        column.properties.filter((it) => it.entity === entity).map(this.#optionsFor, this),
      ),
    ];
    return layers.reduce(layer, undefined) ?? {};
  }

  /** Ignoring an embedded object ignores all that is in it. */
  #decoratorsOn({ entity, path, embeddables }: Property): ColumnHints | undefined {
    const hints = [entity.target, ...embeddables].map((holder, i) => this.decorators(holder).properties.get(path[i]!));
    return hints.find((it) => it?.ignore) ?? hints.at(-1);
  }

  #optionsFor({ entity, path }: Property): ColumnHints | undefined {
    const columns = this.#options.get(entity.name)?.columns ?? {};
    const key = path.join('.');
    return Object.hasOwn(columns, key) ? columns[key] : undefined;
  }
}

/** The farthest comes first. */
function ancestorsOf(subtype: Subtype, table: TableModel): EntityType[] {
  const ancestors: EntityType[] = [];
  for (let base = subtype.target && Object.getPrototypeOf(subtype.target); base; base = Object.getPrototypeOf(base)) {
    ancestors.unshift(...table.subtypes.filter(({ target }) => target === base));
  }
  return ancestors;
}
