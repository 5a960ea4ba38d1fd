import type { Outcome } from './outcome.ts';

export type Side = 'server' | 'holorm';

export interface Move {
  /** A letter that names the connection. */
  readonly session: string;
  /** SQL, or `...` to await the session's last statement, or `\close` to end its connection. */
  readonly text: string;
  /** As `summarize` spells it, or `waits`. With none, it must succeed at once. */
  readonly expected: Readonly<Record<Side, string | undefined>>;
}

export interface Scenario {
  readonly title: string;
  readonly moves: readonly Move[];
}

/**
 * `-- # Title` starts a scenario. Each line after it is a move, as in `b: DELETE FROM users -- waits`, for the session
 * `a` unless it names one. Where the two sides differ, the comment is `the server's | Holorm's`.
 */
export function readScenarios(script: string): Scenario[] {
  const [, ...scenarios] = script.split(/^-- # /m);
  return scenarios.map((scenario) => {
    const [title, ...lines] = scenario.trim().split(/\n+(?=\S)/);
    return { title: title!, moves: lines.map(readMove) };
  });
}

function readMove(line: string): Move {
  const [, session = 'a', text, note] = /^(?:([a-z]): )?(.*?)(?: -- (.*))?$/s.exec(line)!;
  const [server, holorm = server] = note?.split(' | ') ?? [];
  return { session, text: text!, expected: { server, holorm } };
}

/** The SQLSTATE or `refused`, or else of the last result its rows as JSON or, with no columns, its command and count. */
export function summarize(outcome: Outcome): string {
  if ('error' in outcome) {
    const { code, message } = outcome.error;
    return code === '0A000' && message!.startsWith('Holorm does not support') ? 'refused' : code!;
  }
  const { command, rowCount, fields, rows } = outcome.answers.at(-1)!;
  return fields.length > 0 ? JSON.stringify(rows) : `${command} ${rowCount ?? ''}`.trim();
}
