import type { Check, ForeignKey, UniqueKey } from '../model/table.ts';
import { defaultName, type TakenNames } from './default-name.ts';
import type { ForeignKeyDefinition, KeyDefinition } from './table-definition.ts';

/** A constraint as a config or a statement declares it, where the name may be left out. */
export type MaybeNamed<Definition> = Omit<Definition, 'name'> & { readonly name?: string };

type DeclaredForeignKey = Pick<ForeignKeyDefinition, 'columns'> &
  Partial<Pick<ForeignKeyDefinition, 'name' | 'onDelete' | 'onUpdate' | 'deferrable'>>;

/**
 * Builds the constraints of one table, and gives default names to those that have none. The caller finds the columns'
 * positions, since a config and a statement report a missing column in different ways.
 */
export class ConstraintBuilder {
  readonly #table: string;
  readonly #taken: TakenNames;

  /** Each default name is added to `taken`, so the order of the calls decides which gets a number. */
  constructor(table: string, taken: TakenNames) {
    this.#table = table;
    this.#taken = taken;
  }

  uniqueKey(key: MaybeNamed<KeyDefinition> & { readonly primary?: boolean }, columns: readonly number[]): UniqueKey {
    const { primary = false, where, nullsNotDistinct, deferrable } = key;
    const suffix = primary ? 'pkey' : where === undefined ? 'key' : 'idx';
    const name = key.name ?? this.#name(primary ? [] : key.columns, suffix);
    return { name, primary, columns, where, nullsNotDistinct, deferrable };
  }

  foreignKey(
    key: DeclaredForeignKey,
    {
      columns,
      parent,
      parentColumns,
      onDeleteColumns,
    }: Pick<ForeignKey, 'columns' | 'parent' | 'parentColumns' | 'onDeleteColumns'>,
  ): ForeignKey {
    const { onDelete = 'no action', onUpdate = 'no action', deferrable } = key;
    return {
      name: key.name ?? this.#name(key.columns, 'fkey'),
      columns,
      parent: { schema: parent.schema, name: parent.name },
      parentColumns,
      onDelete,
      onDeleteColumns,
      onUpdate,
      deferrable,
    };
  }

  /** `columns` are those that the condition reads. The default name includes one only if there is no other. */
  check({ name, sql }: MaybeNamed<Check>, columns: readonly string[]): Check {
    return { name: name ?? this.#name(columns.length === 1 ? columns : [], 'check'), sql };
  }

  /** The default name of an index, from a label for each of its terms. */
  indexName(labels: readonly string[]): string {
    return this.#name(labels, 'idx');
  }

  #name(columns: readonly string[], suffix: string): string {
    return defaultName(this.#table, columns, suffix, this.#taken);
  }
}
