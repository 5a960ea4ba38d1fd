import { expect, test } from 'vitest';
import { cellsOf, configOf, opened } from './support.ts';

test('the same seed gives the same shuffle of a dataset, and the same values of a plugin', async () => {
  const sources = {
    set: { type: 'integer', values: () => ({ size: 1000, at: (index) => 2 * index }) },
    own: { type: 'integer', cells: () => (_, random) => Math.floor(1000 * random()) },
  };
  const table = {
    name: 't',
    size: 2 ** 32 + 1,
    dataset: { rows: [...'abcdefg'].map((letter) => ({ letter })), sampling: 'shuffle' },
    columns: [
      { name: 'a', valuesFrom: 'set' },
      { name: 'b', valuesFrom: 'own' },
      { name: 'c', template: '{{ letter }} {{ a }} {{ b }}' },
    ],
  };
  const database = await opened(configOf([table], { seed: 7, plugins: [{ name: 'p', sources }] }));
  expect((await cellsOf(database, 'SELECT c FROM t OFFSET 4294967290')).join(', ')).toMatchInlineSnapshot(
    `"b 1258 501, g 702 53, a 1518 334, c 1302 335, f 416 709, e 822 203, d 746 565"`,
  );
});
