import type { Expression, TypeName } from '../syntax/expression.ts';
import type { QueryBody } from '../syntax/query.ts';

/** The catalog's names for the types that SQL spells with keywords. */
const CATALOG_NAMES = new Map(
  Object.entries({
    int: 'int4',
    integer: 'int4',
    smallint: 'int2',
    bigint: 'int8',
    real: 'float4',
    float: 'float8',
    'double precision': 'float8',
    decimal: 'numeric',
    dec: 'numeric',
    boolean: 'bool',
    char: 'bpchar',
    character: 'bpchar',
    'char varying': 'varchar',
    'character varying': 'varchar',
    'bit varying': 'varbit',
    'timestamp with time zone': 'timestamptz',
    'time with time zone': 'timetz',
  }),
);

/** What PostgreSQL calls a select item that has no alias. */
export function itemName(node: Expression): string {
  return ownName(node) ?? fallbackName(node);
}

function ownName(node: Expression): string | undefined {
  switch (node.kind) {
    case 'column':
    case 'call':
      return node.name.at(-1);
    case 'field':
      return node.name;
    case 'cast':
    case 'collate':
    case 'subscript':
      return ownName(node.operand);
    case 'case':
      return node.otherwise && ownName(node.otherwise);
    case 'array':
    case 'row':
      return node.kind;
    case 'subquery':
      return node.form === 'scalar' ? firstName(node.query) : node.form;
    default:
      return undefined;
  }
}

function fallbackName(node: Expression): string {
  if (node.kind === 'cast') return catalogName(node.type);
  if (node.kind === 'collate' || node.kind === 'subscript') return fallbackName(node.operand);
  return node.kind === 'case' ? 'case' : '?column?';
}

function catalogName({ name }: TypeName): string {
  const written = name.at(-1)!;
  return CATALOG_NAMES.get(written) ?? (/^(time|interval)/.test(written) ? written.split(' ')[0]! : written);
}

function firstName(body: QueryBody): string | undefined {
  if (body.kind === 'query') return firstName(body.body);
  if (body.kind === 'setOperation') return firstName(body.left);
  if (body.kind === 'values') return 'column1';
  const [item] = body.items;
  return item && (item.alias ?? itemName(item.expression));
}
