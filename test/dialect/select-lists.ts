import { beforeAll } from 'vitest';
import { type DatabasePair, useDatabasePair } from '../support/database-pair.ts';
import { AS_TEXT, createExtensions } from '../support/dialects/postgres.ts';
import type { Outcome } from '../support/outcome.ts';
import { readSteps, type Step } from '../support/script.ts';

/** A pair with no tables, and with the extensions that Holorm imitates. */
export function useEmptyPair(): DatabasePair {
  const pair = useDatabasePair({ config: { schemas: [] }, ddl: [] }, { strictSyntax: false });
  beforeAll(() => createExtensions(pair.real, pair.isServer));
  return pair;
}

/** Each line is a step of a script without its `SELECT`. It may expect `fails` of both sides, or `refused` of Holorm alone. */
export const readSelectLists = (lines: string): Step[] => lines.trim().split(/\n\s*/).flatMap(readSteps);

function comparable(outcome: Outcome) {
  if ('error' in outcome) return { code: outcome.error.code };
  const { types, rows } = outcome.answers.at(-1)!;
  return { types, rows };
}

/** Compares the columns' types and the cells' text, or the errors' codes. */
async function compare(pair: DatabasePair, list: string) {
  const outcomes = await pair.run({ text: `SELECT ${list}`, types: AS_TEXT });
  const [mock, real] = [comparable(outcomes.mock), comparable(outcomes.real)];
  return {
    agrees: JSON.stringify(mock) === JSON.stringify(real),
    isRefused: mock.code === '0A000',
    failsOnServer: 'code' in real,
    report: `${list}\n    holorm ${JSON.stringify(mock)}\n    server ${JSON.stringify(real)}`,
  };
}

/** A report on each line that does not give what it expects. */
export async function disagreements(pair: DatabasePair, lines: string): Promise<string[]> {
  const found: string[] = [];
  for (const { text, expected, onlyIn15 } of readSelectLists(lines)) {
    if (onlyIn15 && !pair.isVersion15) continue;
    const { agrees, isRefused, failsOnServer, report } = await compare(pair, text);
    if (!(expected[0] === 'refused' ? isRefused : agrees) || failsOnServer !== (expected[0] === 'fails'))
      found.push(report);
  }
  return found;
}

/** Holorm may refuse a few of the lists, and the server must answer a fair share, or the generator proves nothing. */
export async function compareGenerated(pair: DatabasePair, lists: readonly string[]) {
  const found: string[] = [];
  let [answered, refused] = [0, 0];
  for (const list of lists) {
    const { agrees, isRefused, failsOnServer, report } = await compare(pair, list);
    if (isRefused) refused++;
    else if (!agrees) found.push(report);
    else if (!failsOnServer) answered++;
  }
  return { found, refused, share: answered / lists.length };
}
