import type pg from 'pg';

/** A connection to either side. */
export interface Queryable {
  query(config: { text: string; values?: unknown[]; rowMode: 'array' }): Promise<unknown>;
}

export interface Statement {
  readonly text: string;
  readonly values?: unknown[];
  /** Whether the statement fixes the order of its rows. */
  readonly ordered: boolean;
}

export interface Answer {
  readonly command: string;
  readonly rowCount: number | null;
  /** Each column's name and type. */
  readonly fields: string[];
  readonly rows: unknown[][];
}

export type Failure = Partial<
  Pick<pg.DatabaseError, 'code' | 'message' | 'constraint' | 'schema' | 'table' | 'column' | 'detail'>
>;

export type Outcome = { readonly answers: Answer[] } | { readonly error: Failure };

/** Types from here up are a database's own, and each database numbers them as it likes. */
const FIRST_OWN_TYPE = 16_384;

/** All that an app can see of a statement, in a form that is equal on two databases that agree. */
export async function outcomeOf(client: Queryable, { text, values, ordered }: Statement): Promise<Outcome> {
  try {
    const results = [await client.query({ text, values, rowMode: 'array' })].flat() as pg.QueryArrayResult[];
    return { answers: results.map((result) => answerOf(result, ordered)) };
  } catch (error) {
    const { code, message, constraint, schema, table, column, detail, severity } = error as pg.DatabaseError;
    if (!severity) throw new Error(`Not a database error, from: ${text}`, { cause: error });
    const fields = Object.entries({ code, message, constraint, schema, table, column, detail });
    return { error: Object.fromEntries(fields.filter(([, value]) => value !== undefined)) };
  }
}

function answerOf({ command, rowCount, fields, rows }: pg.QueryArrayResult, ordered: boolean): Answer {
  const keyed = rows.map((row) => ({ row, key: JSON.stringify(row) }));
  if (!ordered) keyed.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key));
  return {
    command,
    rowCount,
    fields: fields.map(({ name, dataTypeID }) => `${name}: ${dataTypeID < FIRST_OWN_TYPE ? dataTypeID : 'own'}`),
    rows: keyed.map(({ row }) => row),
  };
}
