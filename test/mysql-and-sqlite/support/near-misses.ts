import { nearMisses } from '../../support/near-misses.ts';
import { readScript } from '../../support/script.ts';
import { SeededRandom } from '../../support/seeded-random.ts';
import type { OtherDialect } from './sample-schema.ts';

const SECTIONS = readScript(new URL('../scripts/valid.sql', import.meta.url));

export function validStatements(dialect: OtherDialect): string[] {
  const titles = ['All dialects', dialect === 'sqlite' ? '' : 'MySQL and MariaDB', dialect];
  return SECTIONS.flatMap(({ title, steps }) => (titles.includes(title) ? steps.map(({ text }) => text) : []));
}

/** Functions that only some of PostgreSQL, MySQL, MariaDB and SQLite have. */
const FUNCTIONS =
  `any_value array_agg astext btrim char_length chr date_trunc datetime iif initcap instr isnull julianday
  left nvl printf regexp_like split_part string_agg strpos to_char total typeof ucase unixepoch year`.split(/\s+/);

/** The statement with another dialect's function in the place of one of its own. */
function withForeignCall(sql: string, random: SeededRandom): string[] {
  const calls = [...sql.matchAll(/\b[a-z_]+(?=\()/g)];
  if (calls.length === 0) return [];
  const { index, 0: name } = random.pick(calls);
  return [sql.slice(0, index) + random.pick(FUNCTIONS) + sql.slice(index + name.length)];
}

/** A few near misses of each valid statement. */
export function nearMissesOf(dialect: OtherDialect, seed: number): string[] {
  const random = new SeededRandom(seed);
  return validStatements(dialect).flatMap((sql) => [...nearMisses(sql, random), ...withForeignCall(sql, random)]);
}
