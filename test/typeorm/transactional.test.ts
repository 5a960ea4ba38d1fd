import { HoloDataSource } from '@holorm/typeorm';
import { EntitySchema } from 'typeorm';
import {
  addTransactionalDataSource,
  initializeTransactionalContext,
  runInTransaction,
  StorageDriver,
} from 'typeorm-transactional';
import { expect, onTestFinished, test } from 'vitest';

initializeTransactionalContext({ storageDriver: StorageDriver.ASYNC_LOCAL_STORAGE });

test('typeorm-transactional takes the source for a DataSource, and rolls its repositories back', async () => {
  const Note = new EntitySchema({ name: 'Note', columns: { id: { type: 'int', primary: true } } });
  const source = addTransactionalDataSource(new HoloDataSource({ type: 'postgres', entities: [Note] }, { size: 4 }));
  await source.initialize();
  onTestFinished(() => source.destroy());
  const notes = source.getRepository(Note);

  const failing = runInTransaction(async () => {
    await notes.delete([1, 2]);
    throw new Error(`${await notes.count()} are left`);
  });
  await expect(failing).rejects.toThrow('2 are left');
  expect(await notes.count()).toBe(4);
});
