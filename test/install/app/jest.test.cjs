jest.useFakeTimers();

const { mainJob, planetFromFile } = require('./main-job.cjs');

test('the main job', () => expect(mainJob()).resolves.toBe(1_000_000_001), 60_000);

test('a config file', () => expect(planetFromFile()).resolves.toBe('Earth'), 60_000);

test('a Buffer in a config', async () => {
  const columns = [{ name: 'data', values: [Buffer.from([1, 255])] }];
  const tables = [{ name: 'files', size: 1, columns }];
  const database = await require('holorm').openDatabase({ schemas: [{ name: 'public', tables }] });
  expect((await database.query("SELECT encode(data, 'hex') AS hex FROM files")).rows).toEqual([{ hex: '01ff' }]);
});
