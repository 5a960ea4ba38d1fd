import {
  type ClassDeclaration,
  declarationInMetadata,
  declarationOfClass,
  type PropertyDeclaration,
} from './hint-store.ts';
import type { ColumnHints, TableHints, VirtualColumnHints } from './hints.ts';

/** A decorator of an entity, which works as a legacy and as a standard decorator. */
export type HoloClassDecorator = (
  target: abstract new (...args: never) => unknown,
  context?: ClassDecoratorContext,
) => void;

/** A decorator of a property, which works as a legacy and as a standard decorator. */
export interface HoloPropertyDecorator {
  (prototype: object, property: string | symbol): void;
  (value: unknown, context: ClassMemberDecoratorContext): void;
}

/**
 * Sets the size or the name of an entity's table.
 *
 * @example
 * ```ts
 * import { HoloTable } from 'holorm/decorators';
 *
 * @HoloTable({ size: 1_000_000 })
 * class User {}
 * ```
 */
export function HoloTable(hints: TableHints = {}): HoloClassDecorator {
  return (target, context) => {
    const declaration = classAt('HoloTable', target, context);
    declaration.table = { ...declaration.table, ...hints };
  };
}

/**
 * Says which values a property holds. `HoloColumn<User>(…)` also checks the names of the properties that it follows.
 *
 * @example
 * ```ts
 * import { HoloColumn } from 'holorm/decorators';
 *
 * class Order {
 *   @HoloColumn({ values: ['paid', 'open'], weights: [3, 1] })
 *   status!: string;
 * }
 * ```
 */
export function HoloColumn<Entity = unknown>(hints: ColumnHints<NoInfer<Entity>> = {}): HoloPropertyDecorator {
  return (target: unknown, site: Site) => {
    const declaration = propertyAt('HoloColumn', target, site);
    declaration.column = { ...declaration.column, ...(hints as ColumnHints) };
  };
}

/**
 * Adds a column that SQL sees and the entity lacks. It may be repeated.
 *
 * @example
 * ```ts
 * import { HoloVirtualColumn } from 'holorm/decorators';
 *
 * @HoloVirtualColumn({ name: 'legacy_code', type: 'text', valuesPattern: '[A-Z]{3}' })
 * class User {}
 * ```
 */
export function HoloVirtualColumn(hints: VirtualColumnHints): HoloClassDecorator {
  return (target, context) => {
    // Decorators run from the bottom up.
    classAt('HoloVirtualColumn', target, context).virtualColumns.unshift(hints);
  };
}

/**
 * Generates nothing: an entity's table is empty, and a property holds its default or NULL.
 *
 * @example
 * ```ts
 * import { HoloIgnore } from 'holorm/decorators';
 *
 * @HoloIgnore()
 * class AuditLog {}
 * ```
 */
export function HoloIgnore(): HoloClassDecorator & HoloPropertyDecorator {
  return (target: unknown, site?: Site) => {
    const declaration = isClassSite(site)
      ? classAt('HoloIgnore', target, site)
      : propertyAt('HoloIgnore', target, site);
    declaration.ignored = true;
  };
}

/** A decorator's second argument: a context if it is standard, and a property's key or nothing if it is legacy. */
type Site = DecoratorContext | string | symbol | undefined;

function isClassSite(site: Site): boolean {
  return site === undefined || (typeof site === 'object' && site.kind === 'class');
}

function classAt(decorator: string, target: unknown, site: Site): ClassDeclaration {
  if (!isClassSite(site)) throw new TypeError(`@${decorator} belongs on a class, not on one of its members.`);
  return typeof site === 'object' ? declarationInMetadata(site.metadata!) : declarationOfClass(target as object);
}

function propertyAt(decorator: string, target: unknown, site: Site): PropertyDeclaration {
  const isStandard = typeof site === 'object';
  const isStatic = isStandard ? site.kind === 'class' || site.static : typeof target === 'function';
  if (isStatic) throw new TypeError(`@${decorator} belongs on an instance property.`);
  const { properties } = isStandard
    ? declarationInMetadata(site.metadata!)
    : declarationOfClass((target as object).constructor);
  const name = String(isStandard ? site.name : site);
  if (!properties.has(name)) properties.set(name, {});
  return properties.get(name)!;
}
