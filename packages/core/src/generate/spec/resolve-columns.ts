import type { DataType } from '../../model/data-type.ts';
import { arrayOf } from '../../types/basic/array.ts';
import { enumType } from '../../types/basic/enum.ts';
import { types } from '../../types/types.ts';
import type { CompiledSchema } from '../config/compiled-schema.ts';
import { Problems, problemAt } from '../config/config-error.ts';
import { checkKeysAgree, sourcesIn } from './check-keys.ts';
import { typeOfList, typeOfRange } from './guess-type.ts';
import { impliedType } from './implied-type.ts';
import { listedBy } from './listed.ts';
import { cellOf } from './literals.ts';
import { type ColumnSpec, sourceColumnOf } from './specs.ts';
import { checkingModifiers, isLargeInteger, isVoid, namedType } from './type-names.ts';

export type DeclaredTypes = CompiledSchema['types'][number][];

export function identityOf({ settings }: ColumnSpec): 'serial' | 'byDefault' | 'always' | 'counter' | undefined {
  if (settings.identity) return settings.identity;
  if (settings.mode === 'counter') return 'counter';
  return /^((small|big)?serial|serial[248])$/i.test(settings.type ?? '') ? 'serial' : undefined;
}

function labelsOf({ settings }: ColumnSpec, otherwise?: readonly string[]): string[] {
  const { place, enumLabels } = settings;
  const listed = enumLabels ?? listedBy(settings)?.flat() ?? otherwise;
  if (!listed) throw problemAt(place, 'An enum needs its labels. Example: mode: enum, values: [new, paid]');
  const texts = listed.map((label) => cellOf(label, types.text, place) as string | null);
  return [...new Set(texts.filter((label) => label !== null))];
}

function declareEnum(column: ColumnSpec, declared: DeclaredTypes): DataType {
  const { table, settings } = column;
  const { place, enumName } = settings;
  const name = enumName ?? `${table.name}_${column.name}_enum`;
  const known = declared.find((other) => other.name === name && other.schema === table.schema)?.type;
  const labels = labelsOf(column, known?.labels);
  if (known && JSON.stringify(known.labels) !== JSON.stringify(labels)) {
    const others = known.labels!.join(', ');
    throw problemAt(
      place,
      `The enum '${name}' already has the labels ${others}. List the same, or give another enumName.`,
    );
  }
  if (!known) declared.push({ schema: table.schema, name, type: enumType(formatEnum(table.schema, name), labels) });
  return known ?? declared.at(-1)!.type;
}

/** As the server's messages spell it, which also keeps namesakes in two schemas apart. */
function formatEnum(schema: string, name: string): string {
  const quote = (part: string): string => (/^[a-z_][a-z0-9_]*$/.test(part) ? part : `"${part.replaceAll('"', '""')}"`);
  return schema === 'public' ? quote(name) : `${quote(schema)}.${quote(name)}`;
}

/** Another server's type by its own name, or else what stands there for the one that PostgreSQL would have. */
function typeOf(column: ColumnSpec, declared: DeclaredTypes): DataType {
  const { typeSystem } = column.table;
  if (!typeSystem) return postgresTypeOf(column, declared);
  const { type, mode, place } = column.settings;
  const kind = mode === 'enum' ? mode : /^(enum|set)$/i.exec(type ?? '')?.[0].toLowerCase();
  const isCopy = type === undefined && !kind && sourceColumnOf(column);
  if (isCopy) return postgresTypeOf(column, declared);
  const own = kind
    ? typeSystem.labelled(kind, labelsOf(column))
    : type === undefined
      ? undefined
      : checkingModifiers(type, place.at('type'), () => typeSystem.named(type));
  const adopted = (): DataType | undefined => typeSystem.adopt(postgresTypeOf(column, declared));
  const takesAnyName = typeSystem.other && type !== undefined;
  const found = own ?? (takesAnyName ? (new Problems().attempt(adopted) ?? typeSystem.other!(type)) : adopted());
  if (found) return found;
  throw problemAt(
    place,
    `${typeSystem.server} has no type like '${type ?? postgresTypeOf(column, declared).name}'. Use one that it has, such as json or text.`,
  );
}

function postgresTypeOf(column: ColumnSpec, declared: DeclaredTypes): DataType {
  const { type, mode, values, valuesRange, treeRole, defaultValue, place } = column.settings;
  if (mode === 'enum' || /^enum(\[\])?$/i.test(type ?? '')) {
    const element = declareEnum(column, declared);
    return type?.endsWith('[]') ? arrayOf(element) : element;
  }
  if (type !== undefined) {
    const outgrowsBigint = isLargeInteger(type) && typeOfRange(valuesRange ?? values ?? [0]) === types.numeric;
    return outgrowsBigint ? types.numeric : namedType(type, place.at('type'));
  }
  const source = sourceColumnOf(column);
  if (source) return source.type.kind === 'unknown' ? typeOf(source, declared) : source.type;
  if (column.settings.fields || column.settings.items) return types.jsonb;
  const implied = impliedType(column, (other) =>
    other.type.kind === 'unknown' ? typeOf(other, declared) : other.type,
  );
  if (implied) return implied;
  if (identityOf(column) || (treeRole && treeRole.role !== 'path')) {
    return column.table.size < 2 ** 30 ? types.integer : types.bigint;
  }
  return sourcesIn(column.settings).length === 0 && defaultValue !== undefined
    ? typeOfList([defaultValue])
    : types.text;
}

function isNullable(column: ColumnSpec): boolean {
  const { settings, own, table } = column;
  const isPrimary = table.keys[0]?.key.primary === true && table.keys[0].columns.includes(column);
  if (isPrimary || settings.nullable === false || identityOf(column)) {
    if (own.nullCount || own.nullRatio || (!own.whereIs && own.values?.includes(null))) {
      const reason = isPrimary ? 'is in the primary key' : 'is not nullable';
      throw problemAt(own.place, `The column ${reason}, but NULLs are asked for. Remove them, or make it nullable.`);
    }
    return false;
  }
  const cases = [settings, ...(settings.when ?? [])];
  return (
    settings.nullable ??
    ((settings.generatedAs ?? settings.expr) !== undefined ||
      isVoid(settings.type) ||
      (settings.llm !== undefined && settings.llm.reuse !== 'any' && settings.llm.pool < table.size) ||
      cases.some((keys) => (keys.nullCount ?? keys.nullRatio) !== undefined || keys.values?.includes(null)) ||
      (cases.some((keys) => keys.ignore) && !column.default))
  );
}

/** Settles a column's type, default and nullability. References must be resolved, and free of cycles. */
export function resolveColumn(column: ColumnSpec, declared: DeclaredTypes): void {
  checkKeysAgree(column);
  const { defaultValue, defaultSql, place, mode, ignore } = column.settings;
  column.type = typeOf(column, declared);
  column.storage = column.table.typeSystem?.storageOf?.(column.type, column.settings);
  if (column.storage && column.settings.generatedAs !== undefined) {
    column.type = column.storage.type;
    column.storage = undefined;
  }
  column.valueType = column.type;
  if (defaultSql !== undefined) column.default = { sql: defaultSql };
  else if (defaultValue !== undefined && defaultValue !== null) {
    column.default = { value: cellOf(defaultValue, column.type, place.at('defaultValue')) };
  }
  column.nullable = isNullable(column);
  if (mode !== 'fixed' || ignore) return;
  const values = listedBy(column.settings);
  if (column.own.whereIs && (column.own.nullCount || column.own.nullRatio))
    throw problemAt(place, 'The column takes its NULLs from the dataset. Remove nullCount or nullRatio.');
  if (column.own.whereIs) return;
  if (column.own.nullCount || column.own.nullRatio) {
    throw problemAt(
      place,
      'mode: fixed takes its NULLs from the list. Write null there, and remove nullCount or nullRatio.',
    );
  }
  if (!values) throw problemAt(place, 'mode: fixed needs a list, with one value a row. Example: values: [a, b, c]');
  const { table } = column;
  if (values.length < table.size && table.firm) {
    const counts = `${values.length} values for ${table.size} rows`;
    throw problemAt(place, `mode: fixed takes one value a row, but has ${counts}. Add values, or remove the size.`);
  }
  const isFirst = table.columns.find((other) => other.settings.mode === 'fixed') === column;
  if (!table.firm) table.size = isFirst ? values.length : Math.min(table.size, values.length);
}
