import { type Column, formatType, isNumber, type QualifiedName, withoutModifiers } from '@holorm/core';
import { quoteName } from '@holorm/sql';
import type { CatalogConstraint, CatalogRelation, Objects } from './objects.ts';

const literal = (text: string): string => `'${text.replaceAll("'", "''")}'`;

/** Spells objects as the server does, for one search path. Conditions and SQL defaults stay as they were written. */
export class DdlFormatter {
  readonly #objects: Objects;
  readonly #path: readonly string[];

  constructor(objects: Objects, path: readonly string[]) {
    this.#objects = objects;
    this.#path = path;
  }

  isVisible({ schema, name }: QualifiedName, among: readonly QualifiedName[] = this.#objects.relations): boolean {
    return (
      schema === 'pg_catalog' ||
      schema === this.#path.find((each) => among.some((other) => other.schema === each && other.name === name))
    );
  }

  name(relation: QualifiedName): string {
    return this.isVisible(relation) ? quoteName(relation.name) : inFull(relation);
  }

  default(
    owner: CatalogRelation,
    { name, type, identity, default: given, generatedAs }: Partial<Column>,
  ): string | undefined {
    if (identity === 'serial' || identity === 'counter') {
      const sequence = this.#objects.relations.find(
        (each) => each.owner === owner && each.sequence?.column.name === name,
      )!;
      return `nextval(${literal(this.name(sequence))}::regclass)`;
    }
    if (!given || 'sql' in given) return generatedAs ?? given?.sql;
    if (given.value === null) return undefined;
    const text = type!.format(given.value);
    if (type!.kind === 'boolean') return String(given.value === 1);
    return isNumber(type!) && /^\d/.test(text) ? text : `${literal(text)}::${formatType(withoutModifiers(type!))}`;
  }

  term({ terms, owner }: CatalogRelation, at: number): string {
    const term = terms![at] ?? '';
    return typeof term === 'number' ? quoteName(owner!.columns[term - 1]!.name) : term;
  }

  index(index: CatalogRelation, isPretty: boolean): string {
    const { name, key, owner, terms, where } = index;
    const list = terms!.map((_, at) => this.term(index, at)).join(', ');
    const head = `CREATE ${key ? 'UNIQUE ' : ''}INDEX ${quoteName(name)} ON ${isPretty ? this.name(owner!) : inFull(owner!)}`;
    return `${head} USING btree (${list})${key?.nullsNotDistinct ? ' NULLS NOT DISTINCT' : ''}${where ? ` WHERE ${isPretty ? where : `(${where})`}` : ''}`;
  }

  constraint(
    { kind, owner, columns, sql, deferrable, reference, parent, index }: CatalogConstraint,
    isPretty: boolean,
  ): string {
    if (kind === 'c') return isPretty ? `CHECK (${sql})` : `CHECK ((${sql}))`;
    const list = (of: CatalogRelation, numbers: readonly number[]): string =>
      numbers.map((number) => quoteName(of.columns[number - 1]!.name)).join(', ');
    const deferral = deferrable ? ` DEFERRABLE${deferrable === 'deferred' ? ' INITIALLY DEFERRED' : ''}` : '';
    if (!reference)
      return `${kind === 'p' ? 'PRIMARY KEY' : `UNIQUE${index!.key!.nullsNotDistinct ? ' NULLS NOT DISTINCT' : ''}`} (${list(owner, columns)})${deferral}`;
    const action = (event: string, taken: string): string =>
      taken === 'no action' ? '' : ` ON ${event} ${taken.toUpperCase()}`;
    const target = `${this.name(parent!)}(${list(
      parent!,
      reference.parentColumns.map((at) => at + 1),
    )})`;
    const set = reference.onDeleteColumns
      ? ` (${list(
          owner,
          reference.onDeleteColumns.map((at) => at + 1),
        )})`
      : '';
    return `FOREIGN KEY (${list(owner, columns)}) REFERENCES ${target}${action('UPDATE', reference.onUpdate)}${action('DELETE', reference.onDelete)}${set}${deferral}`;
  }
}

const inFull = ({ schema, name }: QualifiedName): string => `${quoteName(schema)}.${quoteName(name)}`;
