import type { DataSource } from 'typeorm';

interface ActiveRecordClass {
  readonly dataSource?: DataSource | null;
  useDataSource(dataSource: DataSource | null): void;
}

/** TypeORM binds Active Record classes to whichever data source built its metadata last. This binds them back. */
export async function keepingActiveRecords(origin: DataSource, buildMetadata: () => Promise<void>): Promise<void> {
  const bindings = origin.entityMetadatas
    .map(({ target }): unknown => target)
    .filter(isActiveRecordClass)
    .map((target) => ({ target, dataSource: target.dataSource ?? null }));
  await buildMetadata();
  for (const { target, dataSource } of bindings) target.useDataSource(dataSource);
}

function isActiveRecordClass(target: unknown): target is ActiveRecordClass {
  return typeof target === 'function' && 'useDataSource' in target;
}
