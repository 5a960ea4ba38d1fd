import { buffer } from 'node:stream/consumers';
import { serialize } from 'node:v8';
import { parquetMetadata, parquetReadObjects, parquetSchema, type SchemaElement } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';

export type ParquetReply =
  | { readonly names: string[]; readonly rows: unknown[][]; readonly types: Record<string, string | undefined> }
  | { readonly fault: string }
  | { readonly isTooLarge: true };

const PHYSICAL: Readonly<Record<string, string>> = {
  BOOLEAN: 'boolean',
  INT32: 'integer',
  INT64: 'bigint',
  INT96: 'timestamp',
  FLOAT: 'real',
  DOUBLE: 'double precision',
};

/** The library would turn a decimal into a double, so it is told that they are plain integers or bytes. */
function unmarked(element: SchemaElement): (unscaled: number | bigint | Uint8Array) => string {
  const { scale = 0 } = element;
  Object.assign(element, { converted_type: undefined, logical_type: undefined });
  return (unscaled) => {
    const whole =
      unscaled instanceof Uint8Array
        ? BigInt.asIntN(8 * unscaled.length, BigInt(`0x0${Buffer.from(unscaled).toString('hex')}`))
        : unscaled;
    return `${whole}e-${scale}`;
  };
}

function columnOf(element: SchemaElement): { type?: string; convert?(value: never): unknown } {
  const { logical_type: logical, converted_type: converted = '', type = '', precision, scale = 0 } = element;
  const meaning = logical?.type ?? converted;
  if (meaning === 'DECIMAL') return { type: `numeric(${precision},${scale})`, convert: unmarked(element) };
  if (meaning === 'DATE' || meaning === 'UUID') return { type: meaning.toLowerCase() };
  if (meaning.startsWith('TIMESTAMP'))
    return { type: logical?.type === 'TIMESTAMP' && !logical.isAdjustedToUTC ? 'timestamp' : 'timestamptz' };
  if (meaning === 'TIME' || meaning.startsWith('TIME_')) {
    const perSecond = type === 'INT32' ? 1e3 : logical?.type === 'TIME' && logical.unit === 'NANOS' ? 1e9 : 1e6;
    return { type: 'time', convert: (count: bigint) => timestampOf(BigInt(count), BigInt(perSecond)).slice(11, -1) };
  }
  if (converted.startsWith('UINT')) return { type: converted === 'UINT_64' ? 'numeric(20,0)' : 'bigint' };
  return { type: meaning === 'JSON' ? 'jsonb' : PHYSICAL[type] };
}

/** A Date would lose the microseconds. */
function timestampOf(count: bigint, perSecond: bigint): string {
  const part = ((count % perSecond) + perSecond) % perSecond;
  const seconds = new Date(Number((count - part) / perSecond) * 1000).toISOString().slice(0, -4);
  return `${seconds}${String(perSecond + part).slice(1)}Z`;
}

async function read(bytes: Uint8Array, mostCells: number): Promise<ParquetReply> {
  const file = new Uint8Array(bytes).buffer;
  const metadata = parquetMetadata(file);
  const elements = parquetSchema(metadata).children.map(({ element }) => element);
  if (Number(metadata.num_rows) * elements.length > mostCells) return { isTooLarge: true };
  const columns = elements.map((element) => ({ name: element.name, ...columnOf(element) }));
  const parsers = {
    timestampFromMicroseconds: (count: bigint) => timestampOf(count, 1_000_000n),
    timestampFromNanoseconds: (count: bigint) => timestampOf(count, 1_000_000_000n),
  };
  const records = await parquetReadObjects({ file, metadata, compressors, parsers, utf8: false });
  return {
    names: columns.map(({ name }) => name),
    types: Object.fromEntries(columns.map(({ name, type }) => [name, type])),
    rows: records.map((record) =>
      columns.map(({ name, convert }) =>
        record[name] == null || !convert ? record[name] : convert(record[name] as never),
      ),
    ),
  };
}

// A program: the file comes on standard input, and the reply leaves on standard output.
const reply = await read(await buffer(process.stdin), Number(process.argv[2])).catch((error: Error) => ({
  fault: error.message,
}));
process.stdout.write(serialize(reply));
