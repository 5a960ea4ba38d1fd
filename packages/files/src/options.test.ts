import { expect, test } from 'vitest';
import { openDatabase as openInBrowser, parseConfig } from './browser.ts';
import { loadConfig, openDatabase } from './index.ts';

test.each([
  [{ strictSintax: true }, "openDatabase has no option 'strictSintax'. Did you mean 'strictSyntax'?"],
  [{ strictSyntax: 'false' }, 'The option strictSyntax of openDatabase takes true or false.'],
  [{ disabledRules: 'lift-literals' }, 'The option disabledRules of openDatabase takes a list of names.'],
  [null, 'The options of openDatabase are an object.'],
])('openDatabase refuses the options %j, in Node and in a browser', async (options, message) => {
  for (const open of [openDatabase, openInBrowser])
    await expect(open({}, options as never)).rejects.toMatchObject({ code: 'INVALID_OPTION', message });
});

test('loadConfig and parseConfig check their arguments', async () => {
  await expect(loadConfig('a.yaml', { onWarn() {} } as never)).rejects.toThrow("loadConfig has no option 'onWarn'");
  expect(() => parseConfig({} as never)).toThrow("parseConfig takes a config's text");
});
