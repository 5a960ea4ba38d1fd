import { parentPort, workerData } from 'node:worker_threads';
import type { HoloDatabase } from '@holorm/database';
import { quoteName, type Session } from '@holorm/sql';
import { exitCodeOf, explainError } from '../output/errors.ts';
import { counted, printable } from '../output/printable.ts';
import { asTable } from '../output/results.ts';
import { drawTable } from '../output/table.ts';
import { type Overrides, openSource } from '../source/source.ts';

export interface WorkerSetup {
  readonly source: string;
  readonly overrides: Overrides;
  /** Not 0 once the user has pressed Ctrl-C. A busy thread reads no messages. */
  readonly interrupted: Int32Array;
}

export interface Reply {
  readonly output?: string;
  readonly error?: string;
  readonly exitCode?: number;
  /** The text is not yet a whole statement. */
  readonly isUnfinished?: boolean;
  readonly status?: Session['status'];
  /** Tables and columns, for completion. */
  readonly names?: readonly string[];
}

const HELP = `End a statement with ;. Tab completes names, Ctrl-C cancels, and Ctrl-D leaves.
  \\d          list the tables
  \\d TABLE    list its columns, and where their values come from
  \\reset      undo every change
  \\q          leave`;

function runCommand(database: HoloDatabase, line: string): string {
  const [command, table] = line.replace(/;$/, '').split(/\s+/);
  if (command === '\\reset') database.reset();
  if (command !== '\\d' && command !== '\\dt') return command === '\\reset' ? 'Reset.' : HELP;
  const tables = database.explain();
  if (!table)
    return drawTable(
      ['schema', 'table', 'rows'],
      tables.map(({ schema, name, size }) => [schema, name, size.toLocaleString('en-US')]),
      [false, false, true],
    );
  const found = tables.find(({ schema, name }) => [name, `${schema}.${name}`].includes(table.replaceAll('"', '')));
  if (!found) throw new Error(`There is no table '${table}'. \\d lists them.`);
  return `${drawTable(
    ['column', 'type', 'values'],
    found.columns.map(({ name, type, source }) => [name, type, source]),
  )}\n${counted(found.size, 'row')}`;
}

async function answer(database: HoloDatabase, session: Session, text: string, isLast: boolean): Promise<Reply> {
  if (/^(\\|help$)/.test(text.trim())) return { output: runCommand(database, text.trim()) };
  const { tokens, failure } = session.dialect.grammar.tokenize(text);
  const isWhole = failure
    ? !/^unterminated|^unrecognized token/.test(failure.message) && /;\s*$/.test(text)
    : tokens.length < 2 || tokens.at(-2)!.key === ';';
  if (!isWhole && !isLast) return { isUnfinished: true };
  const begun = performance.now();
  const results = await session.execute(text);
  const time = `Time: ${(performance.now() - begun).toFixed(1)} ms`;
  return results.length === 0
    ? {}
    : { output: [...results.map((result) => asTable(result, session.dialect)), time].join('\n') };
}

/** Holds the database, so that the terminal's thread stays free to hear Ctrl-C. */
export async function work(): Promise<void> {
  const { source, overrides, interrupted } = workerData as WorkerSetup;
  const failed = (error: unknown): Reply => ({ error: explainError(error), exitCode: exitCodeOf(error) });
  try {
    const database = await openSource(source, overrides);
    const isCancelled = (): boolean => Atomics.load(interrupted, 0) !== 0;
    const connect = (): Session => {
      const opened = database.connect();
      opened.client.isCancelled = isCancelled;
      return opened;
    };
    let session = connect();
    const formatName = (name: string): string =>
      printable(session.dialect.traits.caselessColumns ? name : quoteName(name));
    const send = (reply: Reply): void => {
      const names = database.explain().flatMap(({ name, columns }) => [name, ...columns.map((column) => column.name)]);
      parentPort!.postMessage({ ...reply, status: session.status, names: [...new Set(names)].map(formatName) });
    };
    parentPort!.on('message', async (message) => {
      if (message === 'cancel') return session.cancel();
      const reply = await answer(database, session, message.text, message.isLast).catch(failed);
      // As psql does, it tells of a session that the server has ended, and opens another.
      if (session.ending && reply.error) session = connect();
      send(reply);
    });
    send({});
  } catch (error) {
    parentPort!.postMessage(failed(error));
  }
}
