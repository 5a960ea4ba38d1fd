import { type Column, formatType, isNumber, type QualifiedName, withoutModifiers } from '@holorm/core';
import { type DdlStyle, formatForeignKey, formatIndexBody, formatKey, quoteName } from '@holorm/sql';
import type { CatalogConstraint, CatalogRelation, Objects } from './objects.ts';

const STYLE: DdlStyle = { quote: quoteName, isCanonical: true };

const literal = (text: string): string => `'${text.replaceAll("'", "''")}'`;

/** Writes objects as the server does, for one search path. Conditions and SQL defaults stay as they were written. */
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
    const head = `CREATE ${key ? 'UNIQUE ' : ''}INDEX ${quoteName(name)} ON ${isPretty ? this.name(owner!) : inFull(owner!)}`;
    const body = formatIndexBody(
      terms!.map((_, at) => this.term(index, at)),
      { nullsNotDistinct: key?.nullsNotDistinct, where: where && (isPretty ? where : `(${where})`) },
    );
    return `${head} USING btree ${body}`;
  }

  constraint({ kind, owner, sql, reference, parent, index }: CatalogConstraint, isPretty: boolean): string {
    if (kind === 'c') return isPretty ? `CHECK (${sql})` : `CHECK ((${sql}))`;
    if (!reference) return formatKey({ ...index!.key, columns: index!.columns.map(({ name }) => name) }, STYLE);
    const key = {
      ...reference,
      columns: namesAt(owner, reference.columns),
      parentColumns: namesAt(parent!, reference.parentColumns),
      onDeleteColumns: reference.onDeleteColumns && namesAt(owner, reference.onDeleteColumns),
    };
    return formatForeignKey(key, this.name(parent!), STYLE);
  }
}

const namesAt = ({ columns }: CatalogRelation, positions: readonly number[]): string[] =>
  positions.map((at) => columns[at]!.name);

const inFull = ({ schema, name }: QualifiedName): string => `${quoteName(schema)}.${quoteName(name)}`;
