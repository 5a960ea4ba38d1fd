import type { Class } from '@holorm/decorators';
import type { ColumnModel, TableModel } from '../entity-model.ts';
import { type Initial, Instances, initialOf } from './initializers.ts';
import { type Validator, validatorsOf } from './validators.ts';

/** What can be read of a property at run time. */
export interface PropertyReading {
  /** The constructor that TypeScript records for a decorated property: `Array` for any list. */
  readonly designType?: unknown;
  readonly initial?: Initial;
  readonly validators: readonly Validator[];
}

/** Reads the app's classes, each of them once. */
export class PropertyReader {
  readonly #instances: Instances | undefined;
  readonly #validators = new Map<Class, ReturnType<typeof validatorsOf>>();

  constructor(mayConstruct: boolean) {
    this.#instances = mayConstruct ? new Instances() : undefined;
  }

  /** Where several classes share the column, each one's validators count, and an initializer only if all agree. */
  ofColumn({ subtypes }: TableModel, { properties, declared }: ColumnModel): PropertyReading {
    const own = properties.filter(({ entity }) => subtypes.some((it) => it === entity));
    const readings = (own.length > 0 ? own : properties.slice(0, 1)).map(({ entity, path, embeddables }) =>
      this.of(path.length > 1 ? embeddables.at(-1) : entity.target, path.at(-1)!, declared?.onCreate),
    );
    const initials = new Set(readings.map(({ initial }) => JSON.stringify(initial, (_, it) => spelled(it))));
    return {
      designType: readings[0]?.designType,
      initial: initials.size === 1 ? readings[0]!.initial : undefined,
      validators: readings.flatMap(({ validators }) => validators),
    };
  }

  of(holder: Class | undefined, key: string, onCreate?: (entity: object) => unknown): PropertyReading {
    const instanceAt = (index: number): object => (holder && this.#instances?.at(holder, index)) ?? {};
    const initial =
      initialOf((index) => Reflect.get(instanceAt(index), key)) ??
      (onCreate && initialOf(() => onCreate(instanceAt(0))));
    if (!holder) return { initial, validators: [] };
    const designType: unknown = Reflect.getMetadata('design:type', holder.prototype, key);
    return { designType, initial, validators: this.#validatorsOf(holder).get(key) ?? [] };
  }

  /** The properties of a class that no ORM maps, as far as its instances and its validators show them. */
  keysOf(target: Class): string[] {
    return [...new Set([...Object.keys(this.#instances?.at(target, 0) ?? {}), ...this.#validatorsOf(target).keys()])];
  }

  #validatorsOf(target: Class): ReturnType<typeof validatorsOf> {
    if (!this.#validators.has(target)) this.#validators.set(target, validatorsOf(target));
    return this.#validators.get(target)!;
  }
}

const spelled = (value: unknown): unknown => (typeof value === 'bigint' ? String(value) : value);
