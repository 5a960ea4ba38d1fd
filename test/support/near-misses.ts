import type { SeededRandom } from './seeded-random.ts';

const TOKEN = /'(?:[^']|'')*'|"[^"]*"|`[^`]*`|\$\d+|\d+\.?\d*|\w+|::|[-+*/<>=~!@#%^&|?]+|\S/g;

const words = (list: string): string[] => list.trim().split(/\s*;\s+/);

/** Values of every sort, to stand where one of another sort belongs. */
const VALUES = words(`
  0; -1; 1.5; 2147483648; 99999999999999999999; ''; 'x'; '1'; '2026-02-30'; NULL; true; (1, 2); (); *; DEFAULT;
  count(*); max(1); sum(count(*)); row_number() OVER (); (SELECT 1, 2); (SELECT 1 UNION SELECT 2); CURRENT_DATE`);

/** Keywords and operators of all the dialects, so that each is also tried where it is foreign. */
const SYNTAX = words(`
  ALL; AND; ANY; AS; ASC; BETWEEN; BY; CASE; CROSS; DESC; DISTINCT; DIV; END; EXCEPT; EXISTS; FROM; FULL; GLOB; GROUP;
  HAVING; IGNORE; ILIKE; IN; INTO; IS; JOIN; LATERAL; LEFT; LIKE; LIMIT; NATURAL; NOT; OFFSET; ON; ONLY; OR; ORDER;
  OUTER; OVER; REGEXP; SELECT; SET; UNION; USING; VALUES; WHERE; WITH; XOR; =; ==; <>; <=>; +; -; ||; &&; ~; ->; ::; ,; .`);

const CLAUSES = words(`
  GROUP BY 1; GROUP BY 99; HAVING 1; ORDER BY 0; ORDER BY 1 NULLS LAST; ORDER BY count(*); LIMIT -1; LIMIT 1, 1;
  LIMIT NULL; OFFSET 1; FETCH FIRST 1 ROW ONLY; FOR UPDATE; FOR SHARE; LOCK IN SHARE MODE; RETURNING *; WHERE 1;
  UNION SELECT 1; FILTER (WHERE true); OVER (); COLLATE nothing; ON CONFLICT DO NOTHING; WITH ROLLUP`);

type Mutation = (tokens: readonly string[], at: number, random: SeededRandom) => readonly string[];

const isValue = (token: string): boolean => /^[\d'a-z"`]/.test(token);

const MUTATIONS: readonly Mutation[] = [
  (tokens, at) => tokens.toSpliced(at, 1),
  (tokens, at, random) => tokens.toSpliced(at, random.between(2, 4)),
  (tokens, at) => tokens.toSpliced(at, 0, tokens[at]!),
  (tokens, at) => tokens.toSpliced(at, 2, ...tokens.slice(at, at + 2).reverse()),
  (tokens, at, random) => tokens.with(at, isValue(tokens[at]!) ? random.pick(VALUES) : random.pick(SYNTAX)),
  (tokens, at, random) => tokens.with(at, random.pick(tokens.filter((it) => isValue(it) === isValue(tokens[at]!)))),
  (tokens, at) => tokens.with(at, isValue(tokens[at]!) ? 'misspelt' : tokens[at]!.slice(0, -1)),
  (tokens, at, random) => tokens.toSpliced(at, 0, random.pick(SYNTAX)),
  (tokens, at, random) => tokens.toSpliced(nextOf(')', tokens, at), 0, random.pick(CLAUSES)),
  (tokens, at, random) => tokens.toSpliced(nextOf(')', tokens, at), 0, ',', random.pick(VALUES)),
];

function nextOf(wanted: string, tokens: readonly string[], from: number): number {
  const at = tokens.indexOf(wanted, from);
  return at < 0 ? tokens.length : at;
}

/**
 * Statements that differ from a valid one in one place: a token is dropped, doubled, moved or replaced, or a clause or
 * an argument is added. Most are wrong, and a few are valid by chance. Whatever the change leaves alone keeps its spacing.
 */
export function nearMisses(sql: string, random: SeededRandom, count = 4): string[] {
  const found = [...sql.matchAll(TOKEN)];
  const tokens = found.map(([token]) => token);
  const misses = random.several(count, count, () => {
    const changed = random.pick(MUTATIONS)(tokens, random.between(0, tokens.length - 1), random);
    let [head, tail] = [0, 0];
    const shorter = Math.min(tokens.length, changed.length);
    while (head < shorter && tokens[head] === changed[head]) head++;
    while (head + tail < shorter && tokens.at(-1 - tail) === changed.at(-1 - tail)) tail++;
    if (head === tokens.length && head === changed.length) return sql;
    const startOf = (token: number): number => found[token]?.index ?? sql.length;
    const middle = changed.slice(head, changed.length - tail).join(' ');
    return `${sql.slice(0, startOf(head))} ${middle} ${sql.slice(startOf(tokens.length - tail))}`.trim();
  });
  return [...new Set(misses)].filter((miss) => miss !== sql && miss !== '');
}
