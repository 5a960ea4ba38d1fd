import { describe, expect, test } from 'vitest';
import { checkTables } from '../config/laws.fixture.ts';
import { problemsOf, textAt, textsOf } from '../config/tables.fixture.ts';
import { compiled, expectAll, openOutline, outlined, reasonOf } from './outline.fixture.ts';

/** The rows of the first table, as the server would print their cells. */
function rowsOf(...parts: Parameters<typeof outlined>): Record<string, string>[] {
  const [table] = compiled(outlined(...parts));
  const columns = table.columns.map(({ name }) => [name, textsOf(table, name)] as const);
  return Array.from({ length: table.size }, (_, row) =>
    Object.fromEntries(columns.map(([name, texts]) => [name, texts[row]])),
  );
}

function cellsOf(table: string, column: string, others = '', hints = {}): string[] {
  const name = column.split(/\W/)[0];
  const rows = rowsOf(`${table}: id, ${column}${others}`, { [table]: { columns: { [name]: hints } } });
  return rows.flatMap((row) => row[name] ?? []);
}

function expectEach(cells: readonly string[], form: RegExp) {
  expect(cells.length).toBeGreaterThan(0);
  expect(cells.filter((cell) => !form.test(cell))).toEqual([]);
}

describe('a column gets values that suit', () => {
  test.for([
    ['pupils', 'name', ', email', /^[A-Z][a-z]+ [A-Z][a-z]+$/],
    ['warehouses', 'name', '', / Warehouse$/],
    ['bugs', 'title', '', /^(Add|Fix|[A-Z][a-z]+( up)?) the /],
    ['faqs', 'question', '', /\?$/],
    ['gizmos', 'name', '', /^[A-Z][a-z]+ Gizmo$/],
    ['loyalty_schemes', 'description', '', /^Loyalty scheme for .*\.$/],
    ['payouts', 'method', '', /^(card|bank_transfer|paypal|cash)$/],
    ['wallets', 'card_last4', '', /^\d{4}$/],
    ['invoices', 'number', '', /^INV-\d+$/],
    ['boards', 'accent_color', '', /^#[\da-f]{6}$/],
    ['plugins', 'version', '', /^\d+\.\d+\.\d+$/],
    ['teams', 'allowed_domains text[]', '', /^\{[a-z.,]*example[a-z.,]*\}$/],
    ['teams', 'reviewer_emails jsonb', '', /^\[".+@example/],
    ['teams', 'widgets jsonb', '', /^\[\]$/],
    ['movies', 'title', '', /^The \w+ \w+$/],
    ['flights', 'airline', '', / (Air|Cargo|Express|Logistics)$/],
    ['prescriptions', 'route', '', /^(oral|topical|intravenous|inhaled)$/],
    ['pages', 'route', '', /^\//],
    ['api_keys', 'value', '', /^key_\w{32}$/],
    ['warehouses', 'display_name', '', / Warehouse$/],
    ['forms', 'options text[]', '', /^\{[a-z,]+\}$/],
    ['teams', 'number_of_desks integer', '', /^\d{1,3}$/],
    ['depots', 'state char(2)', ', city', /^[A-Z]{2}$/],
    ['phrasebooks', 'language!', '', /^[a-z]{2,3}(-[A-Z]{2})?$/],
    ['tariffs', 'currency!', '', /^[A-Z]{3}$/],
    ['warehouses_v2', 'name', '', / Warehouse$/],
    ['comments', 'name', ', email, body', /^[A-Z][a-z]+ [A-Z][a-z]+$/],
    ['forms', 'maxlength integer', '', /^(100|255|500|1000)$/],
  ] as const)('%s.%s', ([table, column, others, form]) => expectEach(cellsOf(table, column, others), form));

  test.for([
    ['accounts', 'type', ', provider_account_id', /^(oauth|oidc)$/, /^(individual|business)$/],
    ['assets', 'name', ', mime_type', /\.\w{3,4}$/, /^[A-Za-z ]+$/],
    ['tickets', 'title', ', price numeric', /^[A-Z]\w+( [A-Z]\w+)?$/, / the /],
    ['guests', 'name', ', surname', /^\w+$/, /^\w+ \w+$/],
    ['parcels', 'pickup_state', ', pickup_city', /^[A-Z]/, /^[a-z_]+$/],
  ] as const)('%s.%s, as the other columns tell', ([table, column, others, beside, alone]) => {
    expectEach(cellsOf(table, column, others), beside);
    expectEach(cellsOf(table, column), alone);
  });

  test('the words of its default, written in the same way', () => {
    const states = cellsOf('bugs', 'status', '', { defaultValue: 'OPEN' });
    expect(new Set(states)).toEqual(new Set(['OPEN', 'IN_PROGRESS', 'CLOSED']));
    expect(new Set(cellsOf('bugs', 'status', '', { defaultValue: 'triage' }))).toEqual(new Set(['triage']));
  });

  test('the size of its default', () => {
    const timeouts = cellsOf('probes', 'timeout integer', '', { defaultValue: 45 }).map(Number);
    expect(new Set(timeouts)).toEqual(new Set([30, 45, 60]));
  });

  test('an enum, if it is an integer with the name of one', () => {
    expect(new Set(cellsOf('crates', 'cargo_kind smallint'))).toEqual(new Set(['1', '2']));
    expect(new Set(cellsOf('crates', 'state integer', '', { defaultValue: 0 }))).toEqual(new Set(['0', '1', '2']));
  });

  test('the standard for its kind', () => {
    for (const row of rowsOf('sites: id, homepage, callback_url, logo_url, locale, time_zone')) {
      for (const url of [row.homepage, row.callback_url, row.logo_url])
        expect(new URL(url).hostname).toMatch(/\bexample\.(com|net|org)$/);
      expect(Intl.getCanonicalLocales(row.locale)).toEqual([row.locale]);
      expect(() => new Intl.DateTimeFormat('en', { timeZone: row.time_zone })).not.toThrow();
    }
  });
});

describe('the columns of a row agree', () => {
  test("on a person's name", () => {
    for (const row of rowsOf('members: id, first_name, last_name, full_name, email!, username!')) {
      expect(row.full_name).toBe(`${row.first_name} ${row.last_name}`);
      const spelled = new RegExp(`^${row.first_name}\\d*[._]${row.last_name}`, 'i');
      expect([row.email, row.username]).toEqual([expect.stringMatching(spelled), expect.stringMatching(spelled)]);
    }
  });

  test('on a name that a hint or a rule gives, spelled in ASCII', () => {
    const guesses = [{ names: ['last name'], use: { values: ['Großmann'] } }];
    const hints = { members: { columns: { first_name: { values: ['Søren'] } } } };
    const rows = rowsOf('members: id, first_name, last_name, email', hints, { guesses });
    expectEach(
      rows.map(({ email }) => email),
      /^soren\.grossmann\d+@/,
    );
  });

  test('on the name that a slug is made from', () => {
    for (const { name, slug } of rowsOf('products: id, tagline, name, slug!'))
      expect(slug).toContain(name.toLowerCase().replaceAll(' ', '-'));
  });

  test('on a login, with no name beside it', () => {
    for (const { email, username } of rowsOf('logins: id, email!, username!')) expect(email).toContain(`${username}@`);
  });

  test('on each of two places', () => {
    const parts = ['city', 'postal_code', 'country_code', 'phone'];
    const columns = ['origin', 'billing'].flatMap((prefix) => parts.map((part) => `${prefix}_${part}`));
    const rows = rowsOf(`freights 500: id, ${columns.join(', ')}`);
    const known = { Berlin: /^10\d{3} DE \+49/, Boston: /^021\d\d US \+1/, Leeds: /^LS\d \d[A-Z]{2} GB \+44/ };
    for (const prefix of ['origin', 'billing'])
      for (const [city, form] of Object.entries(known)) {
        const there = rows.filter((row) => row[`${prefix}_city`] === city);
        const restOf = (row: Record<string, string>) => parts.slice(1).map((part) => row[`${prefix}_${part}`]);
        expectEach(
          there.map((row) => restOf(row).join(' ')),
          form,
        );
      }
    expect(rows.some((row) => row.origin_city !== row.billing_city)).toBe(true);
  });

  test('on the country that a hint gives', () => {
    const rows = rowsOf('depots: id, city, zip, country', { depots: { columns: { country: { values: ['France'] } } } });
    expectEach(
      rows.map(({ city, zip }) => `${zip} ${city}`),
      /^\d{5} (Paris|Lyon|Marseille|Toulouse|Rennes|Nantes|Bordeaux|Lille)$/,
    );
  });

  test("on a file's type", () => {
    const mimeTypes = { pdf: 'application/pdf', txt: 'text/plain', csv: 'text/csv', jpg: 'image/jpeg' };
    const rows = rowsOf('uploads: id, file_name, mime_type, extension, url');
    for (const { file_name, mime_type, extension, url } of rows) {
      expect(mime_type).toBe(mimeTypes[extension] ?? `image/${extension}`);
      expectEach([file_name, url], new RegExp(`\\.${extension}$`));
    }
    expect(new Set(rows.map(({ extension }) => extension)).size).toBeGreaterThan(2);
  });

  test('on the currency that any default names', async () => {
    const database = await openOutline('fares: id, currency \n fines: id, currency_code', {
      fares: { columns: { currency: { defaultValue: 'CHF' } } },
    });
    await expectAll(database, "currency_code = 'CHF'", 'fines');
  });
});

test('a locale stays valid in a key, at any size', () => {
  for (const outline of [
    'texts: id, label, locale, (label locale)',
    'texts 90: id, locale!',
    'texts 1e9: id, locale!',
  ]) {
    const locale = textAt(compiled(outlined(outline))[0], 'locale', 7);
    expect(Intl.getCanonicalLocales(locale)).toEqual([locale]);
    expect(locale).toMatch(/^[a-z]{2,3}-[A-Z]{2}/);
  }
});

describe('a lookup table', () => {
  test('lists real entries, whose columns agree', () => {
    const currencies = rowsOf('currencies: id, code!, name, symbol, decimals integer');
    expect(currencies).toContainEqual(expect.objectContaining({ code: 'JPY', symbol: '¥', decimals: '0' }));
    const countries = rowsOf('countries: id, iso2!, iso3!, name!');
    expect(countries).toContainEqual(expect.objectContaining({ iso2: 'DE', iso3: 'DEU', name: 'Germany' }));
  });

  test('has no more rows than entries, and takes them from the whole of its name', () => {
    expect(rowsOf('shipment_statuses: id, name!, code!').map(({ name, code }) => `${name}/${code}`)).toEqual([
      'Delivered/delivered',
      'Shipped/shipped',
      'Pending/pending',
      'Returned/returned',
    ]);
  });

  test('keeps a stated size, and a hint', () => {
    expect(new Set(cellsOf('priorities', 'name', '', { values: ['P1'] }))).toEqual(new Set(['P1']));
    expect(new Set(rowsOf('priorities 9: id, name!').map(({ name }) => name)).size).toBe(9);
  });
});

test('unique columns stay unique and searchable at 10^9 rows', () => {
  const tables = compiled(
    outlined(`
      users 1e9: id, first_name, last_name, email!, username!, phone!, api_key!, city, country
      products 1e9: id, name!, slug!, sku!, barcode!, image_url!
      uploads 1e9: id, file_name!, path!, mime_type, checksum!
      roles 1e9: id, name!, code!
      gizmos 1e9: id, name!, description!, frob!`),
  );
  checkTables(tables);
  for (const { name, columns, uniqueKeys } of tables)
    for (const key of uniqueKeys) {
      const { source, name: column } = columns[key.columns[0]];
      expect(source.order ?? source.find, `${name}.${column}`).toBeDefined();
    }
});

test('a floating-point range has fractions, unless it has a step', () => {
  expect(new Set(cellsOf('probes', 'x real', '', { valuesRange: [0, 2] })).size).toBeGreaterThan(40);
  expect(new Set(cellsOf('probes', 'x real', '', { valuesRange: [0, 2], step: 1 })).size).toBe(3);
});

test('a template cannot read a field that is not there', async () => {
  const columns = { who: { valuesKind: 'person' }, line: { template: '{{ who.lastNam }}' } };
  await expect(openOutline('cards: id, who jsonb, line', { cards: { columns } })).rejects.toThrow(
    "has no field 'lastNam'. Did you mean 'lastName'?",
  );
});

test('explain names the rule, or the column that is followed', async () => {
  const database = await openOutline('depots: id, name, city, zip, frob \n priorities: id, name');
  expect(reasonOf(database, 'depots', 'name')).toBe("guessed by the rule for 'name' of 'depot'");
  expect(reasonOf(database, 'depots', 'zip')).toBe('it agrees with city; give it values of its own to turn that off');
  expect(reasonOf(database, 'depots', 'frob')).toBe('no hint and no rule names it');
  expect(reasonOf(database, 'priorities', 'name')).toContain('is a list of options');
});

test.for([{ locale: 'de-DE' }, { password: 'demo' }])('edition 1 refuses %o', (option) => {
  expect(problemsOf(() => compiled(outlined('users: id', {}, { ...option, edition: 1 })))).toEqual([
    expect.stringContaining(`${Object.keys(option)[0]} needs edition 2`),
  ]);
});
