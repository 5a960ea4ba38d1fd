import { APP_FACTS, type MemberConfig, type PropertyFacts, type PropertyGuess } from '@holorm/core';
import type { Class } from '@holorm/decorators';
import type { ColumnModel } from '../entity-model.ts';
import type { PropertyReader, PropertyReading } from './property-reader.ts';
import { scalarFacts } from './scalar-facts.ts';
import { validatedForm } from './validated-forms.ts';
import { allowedBy } from './validated-limits.ts';
import type { Validator } from './validators.ts';

type Keys = PropertyGuess['keys'];

/** Lists with such names hold text in nearly every app. Of any other, only the empty list is sure to have the right items. */
const LISTS_OF_TEXT =
  /(tag|keyword|label|email|url|uri|role|permission|scope|domain|origin|skill|language|locale|name|topic|categorie|code|feature|interest|amenitie)s$/i;
const DEEPEST_CLASS = 4;

const SCALARS: readonly (readonly [designType: unknown, name: string, validator: RegExp, type: string])[] = [
  [String, 'string', /^isString$/, 'text'],
  [Number, 'number', /^(isNumber|isInt|min|max|isPositive)$/, 'integer'],
  [Boolean, 'boolean', /^isBoolean$/, 'boolean'],
  [Date, 'Date', /^isDate$/, 'timestamptz'],
];

/** The type of the one value that a property holds. */
function scalarTypeOf({ designType, initial, validators }: PropertyReading, typeName?: string): string | undefined {
  const constant = initial?.constant;
  const found = SCALARS.find(
    ([type, name, validator]) =>
      designType === type ||
      typeName === name ||
      typeof constant === name ||
      validators.some((it) => validator.test(it.name)),
  );
  const allowed = allowedBy(validators)?.[0];
  const isText = typeof allowed === 'string' || initial?.guess || validatedForm(validators);
  return found?.[3] ?? (isText ? 'text' : typeof allowed === 'number' ? 'integer' : undefined);
}

function memberOf(name: string, label: string, type: string, reading: PropertyReading): MemberConfig {
  const facts = scalarFacts({ name, structure: { type, nullable: false }, properties: [] }, reading);
  const fraction = typeof facts.initial === 'number' && !Number.isInteger(facts.initial);
  return { type: fraction ? 'double precision' : type, label, [APP_FACTS]: facts } as MemberConfig;
}

export function isList({ designType, initial, validators }: PropertyReading, typeName = ''): boolean {
  const isValidated = validators.some(({ name, each }) => each || /^(isArray|array)/.test(name));
  return designType === Array || typeName.endsWith('[]') || Array.isArray(initial?.constant) || isValidated;
}

function lengthBy(validators: readonly Validator[]): [number, number] {
  const given = (name: string): number | undefined =>
    validators.find((it) => it.name === name)?.constraints[0] as number;
  const most = given('arrayMaxSize') ?? Infinity;
  const least = Math.min(most, given('arrayMinSize') ?? 1);
  return [least, Math.min(most, least + 2)];
}

/** Runs of different members, from each one on. */
export function listsAmong(members: readonly unknown[], validators: readonly Validator[]): unknown[][] {
  const [least, most] = lengthBy(validators);
  return members.flatMap((_, start) =>
    [...new Set([least, Math.min(most, Math.max(least, Math.min(2, members.length)))])].map((length) =>
      Array.from({ length }, (_, at) => members[(start + at) % members.length]),
    ),
  );
}

/** Gives JSON the shape of the property that holds it. */
export class JsonShapes {
  readonly #reader: PropertyReader;

  constructor(reader: PropertyReader) {
    this.#reader = reader;
  }

  factsOf({ name, declared, structure }: ColumnModel, label: string, reading: PropertyReading): PropertyFacts {
    const { constant } = reading.initial ?? {};
    const hasFullDefault = /[[{]\s*[^\s\]}]/.test(structure.defaultSql ?? '');
    const keys = hasFullDefault ? undefined : this.#keysOf(name, label, reading, 0, declared);
    const yieldsTo = keys?.items && reading.validators.length === 0 ? ['list'] : undefined;
    const guess = keys && { keys, yieldsTo, reason: "it follows its property's type" };
    return { guess, initial: typeof constant === 'object' && !guess ? constant : undefined };
  }

  #keysOf(
    name: string,
    label: string,
    reading: PropertyReading,
    depth: number,
    { typeName, members }: NonNullable<ColumnModel['declared']> = {},
  ): Keys | undefined {
    const { designType, initial, validators } = reading;
    const { constant } = initial ?? {};
    const only = (value: unknown): Keys => ({ values: [value] as Keys['values'] });
    if (isList(reading, typeName)) {
      const each = { validators: validators.filter((it) => it.each) };
      const allowed = members ?? allowedBy(each.validators);
      if (allowed?.length) return { values: listsAmong(allowed, validators) as Keys['values'] };
      if (Array.isArray(constant) && constant.length > 0) return only(constant);
      const isUnknown = /^(any|unknown|object|array|json\w*)?(\[\])?$/i.test(typeName ?? '');
      const type =
        scalarTypeOf(each, typeName?.replace(/\[\]$/, '')) ??
        (isUnknown && LISTS_OF_TEXT.test(name) && !validators.some((it) => it.name === 'nestedValidation')
          ? 'text'
          : undefined);
      return type ? { items: memberOf('item', label, type, each), length: lengthBy(validators) } : only([]);
    }
    const type = scalarTypeOf(reading, typeName);
    if (type) return constant === undefined ? this.#scalars(type, validators) : only(constant);
    const isClass = typeof designType === 'function' && designType !== Object && depth < DEEPEST_CLASS;
    const fields = isClass ? this.#fieldsOf(designType as Class, label, depth) : {};
    if (Object.keys(fields).length > 0) return { fields };
    return constant !== undefined && depth > 0 ? only(constant) : undefined;
  }

  #scalars(type: string, validators: readonly Validator[]): Keys | undefined {
    const usual = { text: ['auto', 'default', 'manual'], integer: [1, 2, 5, 10], boolean: [true, false] }[type];
    const values = allowedBy(validators) ?? usual;
    return values && { values: values as Keys['values'] };
  }

  /** A property of which nothing is known is left out, as any value could be of the wrong type. */
  #fieldsOf(target: Class, label: string, depth: number): Record<string, MemberConfig> {
    const entries = this.#reader.keysOf(target).flatMap((key): [string, MemberConfig][] => {
      const [reading, own] = [this.#reader.of(target, key), `${label}.${key}`];
      const type = isList(reading) ? undefined : scalarTypeOf(reading);
      if (type) return [[key, memberOf(key, own, type, reading)]];
      const keys = this.#keysOf(key, own, reading, depth + 1);
      return keys ? [[key, { ...keys, type: 'jsonb' }]] : [];
    });
    return Object.fromEntries(entries);
  }
}
