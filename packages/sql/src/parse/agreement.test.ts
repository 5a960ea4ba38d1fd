import { DatabaseError } from '@holorm/core';
import * as fc from 'fast-check';
import { loadModule, parseSync, type SqlError } from 'libpg-query';
import { beforeAll, describe, expect, it } from 'vitest';
import { ACCEPTED, REFUSED, REJECTED } from './corpus.fixture.ts';
import { lenientGrammar } from './grammar.ts';
import { parse } from './parse.ts';

beforeAll(() => loadModule());

function ourError(sql: string, lenient = false): DatabaseError | undefined {
  try {
    parse(sql, lenient ? lenientGrammar : undefined);
    return undefined;
  } catch (error) {
    if (error instanceof DatabaseError) return error;
    throw error;
  }
}

function serverError(sql: string): { message: string; position: string } | undefined {
  try {
    parseSync(sql);
    return undefined;
  } catch (error) {
    const { message, sqlDetails } = error as SqlError;
    return { message, position: String(sqlDetails!.cursorPosition + 1) };
  }
}

describe("beside the server's own parser", () => {
  it.each(ACCEPTED)('accepts %s', (sql) => {
    expect(serverError(sql)).toBeUndefined();
    expect(ourError(sql)).toBeUndefined();
  });

  it.each(REFUSED)('refuses %s by name', (feature, sql) => {
    expect(serverError(sql)).toBeUndefined();
    expect(ourError(sql)).toMatchObject({ code: '0A000', message: expect.stringContaining(feature) });
  });

  it.each(REJECTED)('gives the same message and position for %s', (sql) => {
    const { message, position } = ourError(sql) ?? {};
    expect({ message, position }).toEqual(serverError(sql));
  });
});

describe('on damaged and arbitrary text', () => {
  const split = (sql: string): string[] => sql.match(/\w*'(?:[^']|'')*'|"[^"]*"|[\w$]+|::|[-+*/<>=~|]+|\S/g)!;
  // Unlike the server, libpg-query takes a parameter wherever a string may stand, so parameters are left out.
  const statements = ACCEPTED.filter((sql) => !sql.includes('UESCAPE')).map((sql) => split(sql.replaceAll('$1', 'p')));
  const edit = fc.record({
    place: fc.nat(),
    removed: fc.nat(2),
    added: fc.array(fc.constantFrom(...new Set(statements.flat())), { maxLength: 1 }),
  });
  const damaged = fc
    .tuple(fc.constantFrom(...statements), fc.array(edit, { minLength: 1, maxLength: 2 }))
    .map(([tokens, edits]) =>
      edits
        .reduce((all, { place, removed, added }) => all.toSpliced(place % all.length, removed, ...added), tokens)
        .join(' '),
    );

  it('accepts nothing that the server rejects, and finds no syntax error in what it accepts', async () => {
    const agrees = (sql: string): boolean => {
      // The server takes no keyword as a unit or a zone. We take any word, and fail on an unknown one when it runs.
      fc.pre(!/extract \( (?!year )\w+ from|set time zone (?!local|default)[a-z]/i.test(sql));
      const ours = ourError(sql);
      return serverError(sql) ? ours !== undefined : !ours?.message.startsWith('syntax error');
    };
    await fc.assert(fc.property(damaged, agrees), { seed: 1, numRuns: 4000 });
  });

  it('gives a tree, or an error with a position inside the text', async () => {
    const fragment = fc.constantFrom(
      ...`' " \` \\ $ $$ $1 E' U&' U&" /* */ -- ( ) [ . 1 e 0x _ - ; \\u \\x \0 \n select`.split(' '),
    );
    const noise = fc.string({
      unit: fc.oneof(fragment, fc.string({ unit: 'binary', maxLength: 1 }), fc.constant(' ')),
    });
    const text = fc.oneof(
      damaged,
      noise,
      noise.map((rest) => `SELECT ${rest}`),
    );
    await fc.assert(
      fc.property(text, fc.boolean(), (sql, lenient) => {
        const error = ourError(sql, lenient);
        return !error || (Number(error.position) >= 1 && Number(error.position) <= sql.length + 1);
      }),
      { seed: 2, numRuns: 6000 },
    );
  });
});
