import { HoloColumn, HoloIgnore, HoloTable } from '@holorm/decorators';
import { expect, test, vi } from 'vitest';
import { type Class, deriveConfig, type EntityModel } from './index.ts';

/** The table derived for a class that has one column, `name`. */
function tableOf(target: Class) {
  const entity = { name: target.name, target };
  const properties = [{ entity, path: ['name'], embeddables: [] }];
  const columns = [{ name: 'name', structure: { type: 'text', nullable: true }, properties }];
  const empty = { subtypes: [], uniqueKeys: [], references: [], checks: [] };
  const model: EntityModel = {
    dialect: 'postgres',
    tables: [{ schema: 's', name: 'own', entities: [entity], columns, ...empty }],
    views: [],
  };
  return deriveConfig(model).schemas![0]!.tables![0]!;
}

test("a subclass's source of values replaces its base's, and other keys are inherited", () => {
  class Base {}
  class Child extends Base {}
  HoloColumn({ valuesBundle: 'fruits', nullCount: 2 })(Base.prototype, 'name');
  HoloColumn({ values: ['x'] })(Child.prototype, 'name');
  const common = { name: 'name', type: 'text', nullable: true, nullCount: 2 };
  expect(tableOf(Child).columns).toEqual([{ ...common, label: 'Child.name', values: ['x'] }]);
  expect(tableOf(Base).columns).toEqual([{ ...common, label: 'Base.name', valuesBundle: 'fruits' }]);
});

test("a subclass inherits a table's size but not its name", () => {
  class Base {}
  class Child extends Base {}
  HoloTable({ size: 7n, name: 'renamed' })(Base);
  expect(tableOf(Base)).toMatchObject({ name: 'renamed', size: 7 });
  expect(tableOf(Child)).toMatchObject({ name: 'own', size: 7 });
});

test('a subclass is ignored with its base until it has hints of its own', () => {
  class Base {}
  class Quiet extends Base {}
  class Filled extends Base {}
  HoloIgnore()(Base);
  HoloIgnore()(Base.prototype, 'name');
  HoloTable({ size: 4 })(Filled);
  HoloColumn({ values: ['x'] })(Filled.prototype, 'name');
  expect(tableOf(Quiet)).toMatchObject({ size: 0, columns: [{ ignore: true }] });
  expect(tableOf(Filled).size).toBe(4);
  expect(tableOf(Filled).columns![0]).not.toHaveProperty('ignore');
});

test('hints recorded by another copy of the package are read', async () => {
  vi.resetModules();
  const copy = await import('@holorm/decorators');
  expect(copy.HoloTable).not.toBe(HoloTable);
  class Shared {}
  copy.HoloTable({ size: 3 })(Shared);
  HoloColumn({ values: ['x'] })(Shared.prototype, 'name');
  expect(tableOf(Shared)).toMatchObject({ size: 3, columns: [{ values: ['x'] }] });
});

test('a decorator in the wrong place says where it belongs', () => {
  class Odd {}
  expect(() => HoloColumn()(Odd, 'staticProperty')).toThrow('belongs on an instance property');
  expect(() => Reflect.apply(HoloTable(), undefined, [Odd.prototype, 'name'])).toThrow('belongs on a class');
});
