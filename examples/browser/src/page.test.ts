import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium, type Page } from 'playwright-core';
import { build, type PreviewServer, preview } from 'vite';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';

const executablePath =
  process.env.HOLORM_TEST_CHROMIUM ??
  process.env
    .PATH!.split(delimiter)
    .map((folder) => join(folder, 'chromium'))
    .find(existsSync);

describe.skipIf(!executablePath)('the built page', { timeout: 60_000 }, () => {
  let server: PreviewServer;
  let browser: Browser;
  let page: Page;
  const says = (text: string) => page.locator('#status', { hasText: text }).waitFor();
  const cells = () => page.locator('#rows td').allTextContents();
  async function submit(field: string, text: string, button: string): Promise<void> {
    await page.fill(field, text);
    await page.getByRole('button', { name: button }).click();
  }

  beforeAll(async () => {
    await build({ logLevel: 'error' });
    server = await preview({ logLevel: 'error', preview: { host: '127.0.0.1', port: 0 } });
    browser = await chromium.launch({
      executablePath,
      args: ['--disable-quic', '--disable-background-networking', '--disable-component-update', '--disable-sync'],
    });
  }, 120_000);
  beforeEach(async () => {
    page = await browser.newPage({ viewport: { width: 1440, height: 700 } });
    page.on('pageerror', (error) => console.error(error));
    await page.goto(server.resolvedUrls!.local[0]!);
    await says('Rows 1 to 12 of 1,000,000,000');
  }, 60_000);
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });

  test('pages through a billion rows with the network off', async () => {
    await page.context().setOffline(true);
    await page.click('#last');
    await says('to 1,000,000,000 of');
    await submit('#first', '765432100', 'Go');
    await says('Rows 765,432,100 to');
    await page.click('#next');
    await says('Rows 765,432,112 to');
    expect((await cells())[0]).toBe('765432112');
    if (process.env.HOLORM_SCREENSHOT) await page.screenshot({ path: process.env.HOLORM_SCREENSHOT });
  });

  test('runs SQL, and shows markup in a cell as text', async () => {
    const markup = '<img src=x onerror=alert(1)>';
    await submit(
      '#sql',
      `UPDATE customers SET name = '${markup}' WHERE id = 7 RETURNING name AS "<b>", '\\x0102'::bytea AS bytes`,
      'Run',
    );
    await says('1 row,');
    expect([await cells(), await page.locator('#rows img, #rows b').count()]).toEqual([[markup, '1,2'], 0]);
  });

  test('takes a new config, and keeps the old one if it has a mistake', async () => {
    const config = (key: string) =>
      `schemas: [{ name: public, tables: [{ name: t, size: 2, columns: [{ name: x, ${key}: [hello] }] }] }]`;
    await submit('#config', config('valeus'), 'Apply');
    await says("Did you mean 'values'");
    await page.click('#next');
    await says('Rows 13 to 24');
    await submit('#config', config('values'), 'Apply');
    await says('Rows 1 to 2 of 2');
    expect(await cells()).toEqual(['hello', 'hello']);
  });
});
