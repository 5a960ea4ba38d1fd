import type { ColumnConfig, TableConfig } from '@holorm/core';
import * as fc from 'fast-check';

const SHARED = ['org', 'site', 'code'] as const;
const type = fc.constantFrom('text', 'integer', 'uuid');

const sketch = fc.record({
  key: fc.subarray([...SHARED, 'id'], { minLength: 1 }),
  references: fc.array(fc.record({ parent: fc.nat(), nullable: fc.boolean(), shares: fc.subarray([...SHARED]) }), {
    maxLength: 3,
  }),
});

/**
 * Tables that a server accepts, whose references share any of their columns with the key and with each other. A
 * reference has a column of its own for each one that it does not share. No size is stated, and there is no hint.
 */
export const overlappingTables = fc
  .tuple(fc.array(sketch, { minLength: 2, maxLength: 5 }), fc.record({ org: type, site: type, code: type, id: type }))
  .map(([sketches, types]) =>
    sketches.map(({ key, references }, index): TableConfig => {
      const columns = new Map<string, ColumnConfig>(key.map((name) => [name, { name, type: types[name] }]));
      const foreignKeys = references.map(({ parent: drawn, nullable, shares }, at) => {
        const parent = drawn % sketches.length;
        const targets = sketches[parent]!.key;
        const names = targets.map((target) => {
          const isShared = shares.includes(target);
          const name = isShared ? target : `r${at}_${target}`;
          if (!columns.has(name)) columns.set(name, { name, type: types[target], nullable: nullable && !isShared });
          return name;
        });
        return { columns: names, references: { table: `t${parent}`, columns: targets } };
      });
      return { name: `t${index}`, columns: [...columns.values()], primaryKey: key, foreignKeys };
    }),
  );
