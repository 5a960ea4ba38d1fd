jest.useFakeTimers();

const { mainJob, planetFromFile } = require('./main-job.cjs');

test('the main job', () => expect(mainJob()).resolves.toBe(1_000_000_001), 60_000);

test('a config file', () => expect(planetFromFile()).resolves.toBe('Earth'), 60_000);
