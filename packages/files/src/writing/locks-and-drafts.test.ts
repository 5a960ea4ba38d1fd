import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { withDrafts } from './drafts.ts';
import { type FileLock, lockFile } from './file-lock.ts';
import { ownedName, ownerOf, shortDigest } from './owner.ts';

vi.mock('node:timers/promises', { spy: true });

const OWN = ownerOf(ownedName('tmp'))!;
const ENDED = spawnSync(process.execPath, ['--version']).pid;
const LOCK = `${shortDigest('s.json')}.lock`;

let folder: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'holorm-lock-'));
  vi.mocked(setTimeout).mockReset();
  onTestFinished(() => rmSync(folder, { recursive: true }));
});

function leave(owner: object, extension: string, hoursAgo = 0) {
  const { host, pid, started } = { ...OWN, ...owner };
  const file = join(folder, `.holorm-${host}-${pid}-${started}-0000000${hoursAgo}.${extension}`);
  writeFileSync(file, 'text');
  utimesSync(file, new Date(), new Date(Date.now() - hoursAgo * 3_600_000));
  return basename(file);
}

test("a write clears the drafts of ended processes, and no living one's", async () => {
  writeFileSync(join(folder, '.holorm-notes.tmp'), '');
  const kept = ['.holorm-notes.tmp', leave({}, 'tmp', 2), leave({ host: '00000000' }, 'tmp')];
  leave({ pid: ENDED }, 'tmp');
  leave({ pid: ENDED }, LOCK);
  leave({ host: '00000000' }, 'tmp', 2);
  await withDrafts([join(folder, 'a')], async ([draft]) => writeFileSync(draft!, ''));
  expect(readdirSync(folder).sort()).toEqual(kept.sort());
});

test.runIf(process.platform === 'linux')('a lock does not pass to a later process with the same id', async () => {
  leave({ started: '1' }, LOCK);
  await ((await lockFile(join(folder, 's.json'))) as FileLock).release();
  expect(readdirSync(folder)).toEqual([]);
});

test('writers that come at once take turns, and of keepers one wins', async () => {
  let inside = 0;
  const counts = await Promise.all(
    Array.from({ length: 6 }, async () => {
      const lock = (await lockFile(join(folder, 's.json'))) as FileLock;
      const count = ++inside;
      await setTimeout(2);
      inside--;
      await lock.release();
      return count;
    }),
  );
  expect(counts).toEqual([1, 1, 1, 1, 1, 1]);
  const outcomes = await Promise.all([1, 2, 3].map(() => lockFile(join(folder, 's.json'), 'kept')));
  expect(outcomes.filter((outcome) => 'pid' in outcome)).toHaveLength(2);
  await outcomes.find((outcome) => 'release' in outcome)!.release();
});

test('a lock from another container holds while it is touched, and no longer', async () => {
  const lock = join(folder, leave({ host: '00000000', pid: 1 }, LOCK));
  leave({ host: '00000000', pid: 1 }, 'tmp');
  vi.mocked(setTimeout).mockImplementation(async () => utimesSync(lock, new Date(), new Date(Date.now() + 9000)));
  expect(await lockFile(join(folder, 's.json'))).toMatchObject({ pid: 1, isElsewhere: true });
  vi.mocked(setTimeout).mockImplementation(() => setImmediate());
  await ((await lockFile(join(folder, 's.json'))) as FileLock).release();
  expect(readdirSync(folder)).toEqual([]);
});
