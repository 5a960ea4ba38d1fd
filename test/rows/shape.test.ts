import { describe, expect, it } from 'vitest';
import { compiled, expectAll, numberIn, openOutline, outlined } from './outline.fixture.ts';

const BILLING = `
  companies: id, name
  currencies: id, code
  clients: id, company_id > companies
  client_profiles: id, client_id > clients!
  invoices: id, company_id > companies, client_id > clients, currency_id > currencies
  invoice_items: id, invoice_id > invoices, position integer`;

const sizesIn = (...parts: Parameters<typeof outlined>) =>
  Object.fromEntries(compiled(outlined(...parts)).map(({ name, size }) => [name, size]));

const familiesOf = (table: string, column: string) => `(SELECT count(*) AS n FROM ${table} GROUP BY ${column}) f`;

describe('sizes that are not stated', () => {
  it('are small for lookups and tenants, and large for details', () => {
    expect(sizesIn(BILLING)).toEqual({
      companies: 5,
      currencies: 5,
      clients: 50,
      client_profiles: 50,
      invoices: 50,
      invoice_items: 150,
    });
  });

  it('are small for what is an exception', () => {
    expect(sizesIn(`${BILLING}\nrefunds: id, invoice_id > invoices`).refunds).toBe(10);
  });

  it('follow the usual size, and a stated one', () => {
    const sizes = sizesIn(BILLING, { invoices: { size: 1e6 } }, { tableDefaults: { size: 400 } });
    expect(sizes).toMatchObject({ companies: 14, currencies: 5, clients: 400, invoices: 1e6, invoice_items: 3e6 });
  });

  it('are 0 where the usual size is', () => {
    expect(new Set(Object.values(sizesIn(BILLING, {}, { tableDefaults: { size: 0 } })))).toEqual(new Set([0]));
  });

  it('grow for children that each need a parent of their own', () => {
    expect(sizesIn(BILLING, { client_profiles: { size: 700 } }).clients).toBe(700);
  });

  it('leave a counter room', () => {
    const hints = { invoices: { size: 1e9 }, invoice_items: { columns: { id: { type: 'integer' } } } };
    expect(sizesIn(BILLING, hints).invoice_items).toBe(2 ** 30 - 1);
  });
});

describe('children', () => {
  it('leave no invoice without items, and are numbered within it', async () => {
    const database = await openOutline(BILLING);
    await expectAll(database, 'id IN (SELECT invoice_id FROM invoice_items)', 'invoices');
    const numbered =
      '(SELECT max(position) AS last, count(DISTINCT position) AS n FROM invoice_items GROUP BY invoice_id) f';
    await expectAll(database, 'last = n', numbered);
    expect(await numberIn(database, `SELECT count(DISTINCT n) FROM ${numbered}`)).toBeGreaterThan(3);
  });

  it("give each row one translation, in the app's language", async () => {
    const outline = `
      dishes: id
      dish_translations: id, base_id > dishes?, language_code, (base_id language_code)`;
    const database = await openOutline(outline);
    await expectAll(database, "id IN (SELECT base_id FROM dish_translations WHERE language_code = 'en')", 'dishes');
    const larger = await openOutline(outline, { dish_translations: { size: 120 } });
    await expectAll(larger, 'id IN (SELECT base_id FROM dish_translations)', 'dishes');
  });

  it('are uneven under composite keys', async () => {
    const composite = (table: string, column: string) => ({
      columns: ['shop_id', column],
      references: { table, columns: ['shop_id', 'id'] },
    });
    const shop = { columns: ['shop_id'], references: { table: 'shops', columns: ['id'] } };
    const database = await openOutline(
      `shops 4: id
       buyers 60: shop_id bigint, id bigint
       sales 600: shop_id bigint, id bigint, buyer_id bigint`,
      {
        buyers: { primaryKey: ['shop_id', 'id'], foreignKeys: [shop] },
        sales: { primaryKey: ['shop_id', 'id'], foreignKeys: [shop, composite('buyers', 'buyer_id')] },
      },
    );
    expect(
      await numberIn(database, `SELECT max(n) - min(n) FROM ${familiesOf('sales', 'shop_id, buyer_id')}`),
    ).toBeGreaterThan(5);
  });
});

describe('childrenPerParent', () => {
  const hinted = (range: unknown, size?: number) => ({
    invoice_items: { size, columns: { invoice_id: { childrenPerParent: range } } },
  });

  it.each([
    [[2, 6], undefined],
    [[4, 4], undefined],
    [[1, 3], 149],
  ])('keeps every parent within %j at the size %s', async (range, size) => {
    const database = await openOutline(BILLING, hinted(range, size));
    const counts = '(SELECT (SELECT count(*) FROM invoice_items WHERE invoice_id = i.id) AS n FROM invoices i) f';
    await expectAll(database, `n BETWEEN ${range[0]} AND ${range[1]}`, counts);
    expect(await numberIn(database, `SELECT count(DISTINCT n) FROM ${counts}`)).toBeGreaterThan(
      range[0] === range[1] ? 0 : 1,
    );
  });

  it('holds at 10^9 parents', async () => {
    const database = await openOutline(BILLING, { ...hinted([2, 6]), invoices: { size: 1e9 } });
    const counts =
      '(SELECT (SELECT count(*) FROM invoice_items WHERE invoice_id = i.id) AS n FROM invoices i WHERE id > 999999700) f';
    await expectAll(database, 'n BETWEEN 2 AND 6', counts);
  });

  it.each([
    [hinted([6, 2]), /runs backwards/],
    [hinted([2, 6], 60), /50 rows of public.invoices have room for 100 to 300 children, but there are 60/],
    [{ ...hinted([2, 6], 400), invoices: { size: 50 } }, /room for 100 to 300 children, but there are 400/],
    [{ companies: { columns: { name: { childrenPerParent: [1, 2] } } } }, /needs a reference/],
  ])('refuses %j', async (hints, message) => {
    await expect(openOutline(BILLING, hints)).rejects.toThrow(message);
  });
});
