import type { Class } from '@holorm/decorators';
import { tryAppCode } from './app-code.ts';

/** One of class-validator's decorators on a property. */
export interface Validator {
  /** As class-validator spells it, such as `isEmail`. */
  readonly name: string;
  readonly constraints: readonly unknown[];
  /** It is for the members of a list. */
  readonly each: boolean;
  /** Only for class-validator's own decorators, since the app's may do anything. */
  accepts(value: unknown): boolean;
}

interface ValidationMetadata {
  readonly type: string;
  readonly name?: string;
  readonly propertyName: string;
  readonly constraints?: readonly unknown[];
  readonly constraintCls?: unknown;
  readonly each?: boolean;
}

/** The part of class-validator that is read here. Each copy of it shares one through a global. */
interface ValidationStorage {
  getTargetValidationMetadatas(target: Class, schema: undefined, always: true, strict: false): ValidationMetadata[];
  getTargetValidatorConstraints(type: unknown): {
    readonly name: string;
    readonly instance: { validate(value: unknown, context: object): unknown };
  }[];
}

/** The validators of a class and of its bases, by property. There are none unless the app has loaded class-validator. */
export function validatorsOf(target: Class): ReadonlyMap<string, readonly Validator[]> {
  const storage = Reflect.get(globalThis, 'classValidatorMetadataStorage') as ValidationStorage | undefined;
  const byProperty = new Map<string, Validator[]>();
  for (const it of tryAppCode(() => storage?.getTargetValidationMetadatas(target, undefined, true, false)) ?? []) {
    const [constraint] = it.constraintCls ? storage!.getTargetValidatorConstraints(it.constraintCls) : [];
    const constraints = it.constraints ?? [];
    byProperty.set(it.propertyName, [
      ...(byProperty.get(it.propertyName) ?? []),
      {
        name: constraint?.name ?? it.type,
        constraints,
        each: it.each === true,
        accepts: (value) => tryAppCode(() => constraint?.instance.validate(value, { value, constraints })) === true,
      },
    ]);
  }
  return byProperty;
}
