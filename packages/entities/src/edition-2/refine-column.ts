import { type DocumentRelation, type PropertyFacts, sourcesIn } from '@holorm/core';
import { eligibleParents } from '../eligible-parents.ts';
import { type ColumnModel, type EntityModel, type TableModel, tableKeyOf } from '../entity-model.ts';
import type { HintResolver } from '../hint-resolver.ts';
import { isList, JsonShapes, listsAmong } from './json-facts.ts';
import { PropertyReader, type PropertyReading } from './property-reader.ts';
import { holdsText, scalarFacts } from './scalar-facts.ts';
import { storedBy, textCodecOf, writesJson } from './transformers.ts';
import { allowedBy } from './validated-limits.ts';

/** Their validators describe what a user types, and the column holds its hash. */
const SECRETS = /pass(word|wd|phrase)?(_?(hash|digest))?$|^pwd$/i;

/** A date may be validated only where it is given, and NULL there says that something has not happened. */
function rejectsNull({ structure }: ColumnModel, { validators }: PropertyReading): boolean {
  if (validators.some(({ name }) => name === 'conditionalValidation')) return false;
  const isDate = /date|time/.test(structure.type ?? '');
  return validators.some(({ name }) => (isDate ? /^(isDefined|isNotEmpty)$/ : /^(is|min|max|matches)/).test(name));
}

/** A list in an array type, or in text with commas. Only what is said of its members counts. */
function listFacts(column: ColumnModel, { validators, initial }: PropertyReading): PropertyFacts {
  const each = validators.filter((it) => it.each);
  const isText = column.structure.encoding === 'comma-list';
  const members = allowedBy(each) ?? (column.structure.enumLabels ? undefined : column.declared?.members);
  const constant = Array.isArray(initial?.constant) && initial.constant.length > 0 ? [initial.constant] : undefined;
  const lists = members?.length ? listsAmong(members, validators) : constant;
  if (lists) {
    const values = lists.map((list) => (isText ? list.join(',') : list)) as string[];
    return { guess: { keys: { values }, reason: "it follows its property's type" } };
  }
  const member = { name: column.name, structure: { type: 'text', nullable: false }, properties: [] };
  const holdsNumbers =
    column.declared?.typeName === 'number[]' || each.some(({ name }) => /^is(Int|Number)$/.test(name));
  const numbers = { keys: { valuesPattern: '[1-9],[1-4][0-9]' }, reason: "it follows its property's type" };
  return { guess: isText && holdsNumbers ? numbers : scalarFacts(member, { validators: each }).guess };
}

/** Adds to each column what its property's type, initializer, transformer and validators say. */
export class ColumnRefiner {
  readonly #model: EntityModel;
  readonly #tables: ReadonlyMap<string, TableModel>;
  readonly #resolver: HintResolver;
  readonly #reader: PropertyReader;
  readonly #shapes: JsonShapes;

  constructor(model: EntityModel, resolver: HintResolver) {
    this.#model = model;
    this.#tables = new Map(model.tables.map((table) => [tableKeyOf(table), table]));
    this.#resolver = resolver;
    this.#reader = new PropertyReader(!model.skipsConstructors);
    this.#shapes = new JsonShapes(this.#reader);
  }

  refine(table: TableModel, column: ColumnModel): ColumnModel {
    const { name, structure, declared, role } = column;
    if (role || structure.identity || structure.generatedAs) return column;
    const references = table.references.filter(({ columns }) => columns.includes(name));
    if (references.length > 0) {
      const isTree = references.some(({ parent }) => tableKeyOf(parent) === tableKeyOf(table));
      const encoding = structure.encoding ?? this.#encodingOf(table, name, new Set());
      const isFilled = declared?.isRequired && !isTree;
      const facts = declared?.isNullableByDefault && !isTree ? { isNullableByDefault: true } : column.facts;
      return { ...column, structure: encoding ? { ...structure, encoding } : structure, isFilled, facts };
    }
    const reading = this.#reader.ofColumn(table, column);
    const isFilled = declared?.isRequired || reading.initial !== undefined || rejectsNull(column, reading);
    const refined = this.#withFacts(table, column, reading);
    const relations = this.#relationsIn(column, [], false);
    if (relations.length > 0 && !this.#hasSource(table, column)) return { ...refined, isFilled, facts: { relations } };
    const codec = this.#mayEncode(table, column) && !this.#hasSource(table, column) ? textCodecOf(column) : undefined;
    if (!codec) return { ...refined, isFilled };
    const plain = { ...column, convert: undefined, store: undefined, declared: { ...declared, isTransformed: false } };
    return { ...plain, isFilled, facts: { ...this.#withFacts(table, plain, reading).facts, codec } };
  }

  #withFacts(table: TableModel, column: ColumnModel, given: PropertyReading): ColumnModel {
    const { name, structure, declared, document, properties } = column;
    const reading = SECRETS.test(name) ? { validators: [] } : given;
    if (document) {
      const fields = document.fields.map((field) => this.#refineField(table, field));
      return { ...column, document: { ...document, fields } };
    }
    const label = `${table.entities[0]!.name}.${properties[0]?.path.at(-1) ?? name}`;
    const isJson = /^jsonb?$/.test(structure.type ?? '') || structure.encoding === 'json';
    if ((isJson && !declared?.isTransformed) || (writesJson(column) && (isJson || holdsText(column))))
      return { ...column, facts: this.#shapes.factsOf(column, label, reading) };
    if (structure.type?.endsWith('[]') || structure.encoding === 'comma-list' || structure.type === 'set')
      return declared?.isTransformed || structure.type === 'set'
        ? column
        : { ...column, facts: listFacts(column, reading) };
    if (isJson || isList(reading, declared?.typeName)) return column;
    const facts = scalarFacts(column, reading);
    // The forms and lengths of text say nothing of what a conversion makes of it.
    const isConverted = holdsText(column) && !facts.guess?.keys.values && storedBy(column, 'ada') !== 'ada';
    return isConverted ? column : { ...column, facts };
  }

  #refineField(table: TableModel, field: ColumnModel): ColumnModel {
    const type = field.structure.type === 'jsonb' ? (field.declared?.fieldType ?? 'jsonb') : field.structure.type;
    const typed = { ...field, structure: { ...field.structure, type } };
    return this.#withFacts(table, typed, this.#reader.ofColumn(table, field));
  }

  #hasSource(table: TableModel, column: ColumnModel): boolean {
    return [undefined, ...table.subtypes].some((subtype) => {
      const { ignore, when, ...hints } = this.#resolver.column(table, column, subtype);
      return ignore || when || sourcesIn(hints as object).length > 0;
    });
  }

  /** Defaults, checks and references all see the stored text. */
  #mayEncode(table: TableModel, column: ColumnModel): boolean {
    const { name, structure, values, declared } = column;
    const isTarget = ({ references }: TableModel): boolean =>
      references.some((it) => tableKeyOf(it.parent) === tableKeyOf(table) && it.parentColumns.includes(name));
    const isPlain = holdsText(column) && !structure.encoding && !structure.defaultSql && !values && !declared?.members;
    const isKey = table.primaryKey?.columns.includes(name);
    return declared?.isTransformed === true && isPlain && !isKey && !this.#model.tables.some(isTarget);
  }

  #relationsIn({ document }: ColumnModel, path: readonly string[], isAbove: boolean): DocumentRelation[] {
    if (!document) return [];
    const isInList = isAbove || document.isList;
    const own = (document.relations ?? [])
      .filter(({ parent }) => this.#tables.has(tableKeyOf(parent)))
      .map((it) => ({
        ...it,
        where: eligibleParents(it, this.#model, this.#resolver),
        path: [...path, it.name],
        isInList,
      }));
    return [...own, ...document.fields.flatMap((it) => this.#relationsIn(it, [...path, it.name], isInList))];
  }

  /** A reference must keep a date or a flag in the form that its parent's key does. */
  #encodingOf(table: TableModel, name: string, seen: Set<TableModel>): ColumnModel['structure']['encoding'] {
    const own = table.columns.find((it) => it.name === name)?.structure.encoding;
    const reference = table.references.find(({ columns }) => columns.includes(name));
    if (own || !reference || seen.has(table)) return own;
    const parent = this.#tables.get(tableKeyOf(reference.parent));
    const target = reference.parentColumns[reference.columns.indexOf(name)]!;
    return parent && this.#encodingOf(parent, target, seen.add(table));
  }
}
