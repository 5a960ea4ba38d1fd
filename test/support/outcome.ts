export interface Statement {
  readonly text: string;
  readonly values?: unknown[];
  /** False if the statement leaves the order of its rows open. They are then sorted. */
  readonly ordered?: boolean;
  /** The parsers with which `pg` reads the cells. */
  readonly types?: object;
}

/** The result of one statement. */
export interface Answer {
  readonly names: string[];
  readonly rows: unknown[][];
  /** Only PostgreSQL's client gives these three. */
  readonly types?: (number | 'own')[];
  readonly command?: string;
  readonly rowCount?: number | null;
  /** What the other clients say of a write. */
  readonly counts?: object;
}

/** An error's message, with whichever of its codes and details the client gives. */
export interface Failure {
  readonly message: string;
  readonly code?: string;
  readonly errno?: number;
  readonly [detail: string]: unknown;
}

/** All that an app can see of a call, in a form that is equal on two databases that agree. */
export type Outcome = { readonly answers: Answer[] } | { readonly error: Failure };

/** A connection to a mock or to a real database, through the dialect's usual client. */
export interface Connection<Client = unknown> {
  readonly client: Client;
  /** Rejects only for an error that is not the database's. */
  run(statement: string | Statement): Promise<Outcome>;
  /** Gives the rows of a statement that must succeed. */
  query(text: string, values?: unknown[]): Promise<unknown[][]>;
  close(): Promise<void>;
}

export interface ClientCalls {
  send(statement: Statement): Promise<Answer[]>;
  /** Gives nothing if the error did not come from the database. */
  failureOf(error: never): Failure | undefined;
  close(): unknown;
}

export function connectionOver<Client>(client: Client, { send, failureOf, close }: ClientCalls): Connection<Client> {
  async function run(given: string | Statement): Promise<Outcome> {
    const statement = typeof given === 'string' ? { text: given } : given;
    try {
      const answers = await send(statement);
      return { answers: statement.ordered === false ? answers.map(sorted) : answers };
    } catch (cause) {
      const error = failureOf(cause as never);
      if (!error) throw new Error(`Not a database error, from: ${statement.text}`, { cause });
      return { error };
    }
  }
  const query = async (text: string, values?: unknown[]) => (await send({ text, values })).at(-1)!.rows;
  return { client, run, query, close: async () => void (await close()) };
}

function sorted(answer: Answer): Answer {
  const keyed = answer.rows.map((row) => ({ row, key: JSON.stringify(row) }));
  keyed.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key));
  return { ...answer, rows: keyed.map(({ row }) => row) };
}

/** The rows of the last statement. A failure has none. */
export const rowsOf = (outcome: Outcome): unknown[][] => ('error' in outcome ? [] : outcome.answers.at(-1)!.rows);

export const isRefusal = (outcome: Outcome): boolean =>
  'error' in outcome && outcome.error.message.startsWith('Holorm does not support');
