import type { DataType, Value } from '../../model/data-type.ts';
import { toPlain } from '../../types/plain.ts';
import { problemAt } from '../config/config-error.ts';
import type { Place } from '../config/place.ts';
import type { GeneratorHost } from './host.ts';

/** The part of LiquidJS that is used. */
interface Library {
  readonly Liquid: new (options: object) => Engine;
}

type Filter = (this: unknown, value: unknown, ...args: unknown[]) => unknown;

interface Engine {
  readonly filters: Record<string, Filter>;
  readonly tags: Record<string, unknown>;
  parse(text: string): unknown;
  renderSync(parsed: unknown, scope: object): string;
  globalVariableSegmentsSync(parsed: unknown): unknown[][];
}

export interface Template {
  /** Each variable that it reads, with the properties that follow. */
  readonly paths: readonly (readonly string[])[];
  render(scope: object): string;
}

const MOST_CHARACTERS = 10_000_000;

let engine: Engine | undefined;

/** With no files, clock, zone or chance, so that a template always gives the same text. */
function engineOf({ Liquid }: Library): Engine {
  const made = new Liquid({
    templates: {},
    strictFilters: true,
    timezoneOffset: 0,
    locale: 'en-US',
    memoryLimit: MOST_CHARACTERS,
  });
  const { filters, tags } = made;
  Object.assign(filters, { upper: filters.upcase, lower: filters.downcase });
  for (const name of ['include', 'render', 'layout']) delete tags[name];
  delete filters.sample;
  for (const [name, filter] of Object.entries(filters).filter(([name]) => name.startsWith('date'))) {
    filters[name] = function (value, ...args) {
      if (value === 'now' || value === 'today') throw new Error('a template cannot read the clock');
      return filter.call(this, value, ...args);
    };
  }
  return made;
}

export function compileTemplate(text: string, place: Place, load: GeneratorHost['loadModule']): Template {
  const library = engine ? undefined : (load?.('liquidjs') as Library | undefined);
  if (library) engine = engineOf(library);
  const liquid = engine;
  if (!liquid) throw problemAt(place, "Templates need Node. Open the database with 'holorm', or use expr.");
  function attempt<T>(step: () => T): T {
    try {
      return step();
    } catch (error) {
      throw problemAt(place, `The template fails: ${(error as Error).message}. Example: '{{ name | upper }}'`);
    }
  }
  const parsed = attempt(() => liquid.parse(text));
  return {
    paths: attempt(() => liquid.globalVariableSegmentsSync(parsed)).map((path) => path.map(String)),
    render: (scope) => attempt(() => liquid.renderSync(parsed, scope)),
  };
}

/** Prints with all its digits, and compares as a number, by the methods that Liquid looks for. */
function exactNumber(text: string): object {
  const order = (other: unknown): number => Number(text) - Number(other ?? Number.NaN);
  return {
    valueOf: () => text,
    toString: () => text,
    toJSON: () => Number(text),
    equals: (other: unknown) => order(other) === 0,
    gt: (other: unknown) => order(other) > 0,
    geq: (other: unknown) => order(other) >= 0,
    lt: (other: unknown) => order(other) < 0,
    leq: (other: unknown) => order(other) <= 0,
  };
}

/** A cell as a template sees it. A timestamp is ISO text, since a Date would print in the machine's zone. */
export function templateValue(type: DataType, value: Value): unknown {
  const plain = toPlain(type, value);
  if (plain instanceof Date) return plain.toISOString().replace('.000Z', 'Z');
  return plain !== null && (type.kind === 'numeric' || typeof plain === 'bigint') ? exactNumber(String(plain)) : plain;
}
