import { type Dataset, type DatasetSettings, show } from '@holorm/core';
import { fileProblem } from '../reading/file-problem.ts';
import { parseJson } from '../reading/json-text.ts';
import { asDates, DATE_ORDERS, dateIn } from './date-text.ts';
import { asNumbers, asWhole, numberIn } from './number-text.ts';
import { ROW_LABEL } from './sheet.ts';

type Cells = readonly (string | null)[];
type Typed = ReturnType<Dataset['read']>;

/** A kind of value that is spelled in one of several ways, of which a file keeps to one. */
interface Kind<Way extends string = string> {
  readonly noun: string;
  readonly option: 'decimal' | 'dateOrder';
  readonly ways: readonly Way[];
  readonly declaredAs: RegExp;
  read(text: string, way: Way): string | undefined;
  finish(values: Cells): Typed;
}

const NUMBER: Kind = {
  noun: 'number',
  option: 'decimal',
  ways: ['point', 'comma'],
  declaredAs: /^((tiny|small|medium|big)?int(eger|\d)?|long|dec(imal)?|numeric|number|float\d?|double|real)\b(?!.*\[)/i,
  read: numberIn,
  finish: asNumbers,
};
const DATE: Kind = {
  noun: 'date',
  option: 'dateOrder',
  ways: DATE_ORDERS,
  declaredAs: /^(date|timestamp)(?!.*(\[|range))/i,
  read: dateIn,
  finish: asDates,
};

const PLACEHOLDER = /^(n\/?a|n\.a\.|null|none|nan|nil|[-–—?]+|\\N|#[A-Z/0]+[!?]?)$/i;
/** Codes such as 007 and 12A are at home among numbers. A few other words there are more likely mistakes. */
const CODE = /^[\w+-]*\d[\w-]*$/;
/** As R writes a missing value, and as R and pandas write an infinite one. */
const MISSING = 'NA';
const INFINITE = /^-?[iI]nf$/;
const MOST_STRAYS = 0.25;
/** Phone numbers and IP addresses also come in groups of three digits. */
const GROUPS = /^\d{1,3}([ .])\d{3}(\1\d{3})+$/;

/** Finds the types of columns of text. What one column leaves open, the file's others may settle. */
export class TypedColumns {
  readonly #columns: ReadonlyMap<string, Cells>;
  readonly #settings: DatasetSettings;
  readonly #whereIs: (row: number) => string;
  readonly #separator: string;
  readonly #evidence = new Map<Kind, Set<string>>();

  constructor(
    columns: ReadonlyMap<string, Cells>,
    settings: DatasetSettings,
    separator: string,
    whereIs: (row: number) => string,
  ) {
    this.#columns = columns;
    this.#settings = settings;
    this.#separator = separator;
    this.#whereIs = whereIs;
  }

  read(name: string, declared: string | undefined): Typed {
    const cells = this.#columns.get(name)!;
    const all = (form: RegExp): boolean => cells.every((cell) => cell === null || form.test(cell));
    if (declared !== undefined) {
      const kind = [NUMBER, DATE].find(({ declaredAs }) => declaredAs.test(declared));
      // Zeros before a number that is declared as one say nothing.
      const bare = kind === NUMBER ? cells.map((cell) => cell?.replace(/^\+|^0+(?=\d)/, '') ?? null) : cells;
      const typed = kind && this.#readAs(kind, name, bare, true);
      if (!typed) return { values: /^jsonb?$/i.test(declared) ? this.#json(cells) : cells };
      const isWhole = kind === NUMBER && /^(\w*int|long)/i.test(declared);
      return isWhole ? { values: typed.values.map((value) => value && asWhole(String(value))) } : typed;
    }
    if (cells.every((cell) => cell === null) || (all(GROUPS) && !this.#settings.decimal))
      return { values: cells, type: 'text' };
    if (all(/^(true|false)$/i)) return { values: cells, type: 'boolean' };
    return this.#readAs(NUMBER, name, cells) ?? this.#readAs(DATE, name, cells) ?? { values: cells, type: 'text' };
  }

  #json(cells: Cells): unknown[] {
    return cells.map((cell, row) => {
      try {
        return cell && parseJson(cell);
      } catch (error) {
        const cause = `${show(cell)} is no JSON: ${(error as Error).message}`;
        throw fileProblem(this.#whereIs(row), `${cause}. Correct it, or give its column type: text.`);
      }
    });
  }

  #fitting(kind: Kind, cells: Cells): string[] {
    const given = this.#settings[kind.option];
    const fits = (way: string): boolean =>
      cells.every((cell) => cell === null || kind.read(cell, way) !== undefined || PLACEHOLDER.test(cell));
    return (given ? [given] : kind.ways).filter(fits);
  }

  /** The ways that some column of the file can only be read in. */
  #proven(kind: Kind): Set<string> {
    const isTelling = (cells: Cells): boolean => !cells.every((cell) => cell === null || GROUPS.test(cell));
    const found = (): string[][] =>
      [...this.#columns.values()].filter(isTelling).map((cells) => this.#fitting(kind, cells));
    if (!this.#evidence.has(kind))
      this.#evidence.set(
        kind,
        new Set(
          found()
            .filter(({ length }) => length === 1)
            .flat(),
        ),
      );
    return this.#evidence.get(kind)!;
  }

  #choose(kind: Kind, name: string, cells: Cells, ways: readonly string[]): string {
    const readings = (cell: string): Set<string | undefined> => new Set(ways.map((way) => kind.read(cell, way)));
    const row = ways.length === 1 ? -1 : cells.findIndex((cell) => cell !== null && readings(cell).size > 1);
    if (row < 0) return ways[0]!;
    const proven = ways.filter((way) => this.#proven(kind).has(way));
    if (proven.length === 1) return proven[0]!;
    // Those who write a decimal comma do not part their cells with one.
    if (kind === NUMBER && this.#separator === ',' && !cells.some((cell) => cell?.includes(','))) return 'point';
    const cause = `'${cells[row]}' in ${name} could be ${[...readings(cells[row]!)].join(' or ')}`;
    throw fileProblem(this.#whereIs(row), `${cause}. Set dataset.${kind.option} to ${ways.join(' or ')}.`);
  }

  #readAs(kind: Kind, name: string, cells: Cells, isDeclared = false): Typed | undefined {
    const ways = this.#fitting(kind, cells);
    const isOfKind = (cell: string | null): boolean => cell !== null && kind.ways.some((way) => kind.read(cell, way));
    if (ways.length === 0) {
      const filled = cells.filter((cell) => cell !== null);
      let allowance = filled.length * MOST_STRAYS;
      const isMostly = filled.every((cell) => isOfKind(cell) || (--allowance >= 0 && !CODE.test(cell)));
      const isFrameOfNumbers = (): boolean =>
        kind === NUMBER &&
        this.#columns.has(ROW_LABEL) &&
        filled.every((cell) => isOfKind(cell) || INFINITE.test(cell));
      if (!isMostly && !isDeclared && !isFrameOfNumbers()) return undefined;
      const typed = kind === NUMBER ? this.#withInfinities(name, cells) : undefined;
      if (typed) return typed;
      throw this.#misfit(kind, name, cells);
    }
    if (!isDeclared && !cells.some(isOfKind)) return undefined;
    const way = this.#choose(kind, name, cells, ways);
    const values = cells.map((cell) => (cell === null || cell === MISSING ? null : kind.read(cell, way)));
    const row = values.indexOf(undefined);
    if (row >= 0) {
      const remedy = `Set dataset.nulls: ['${cells[row]}'], or give the column type: text.`;
      throw fileProblem(this.#whereIs(row), `'${cells[row]}' stands among the ${kind.noun}s of ${name}. ${remedy}`);
    }
    const currencies = new Set(cells.flatMap((cell) => cell?.match(/\p{Sc}/u) ?? []));
    if (currencies.size <= 1) return kind.finish(values as Cells);
    throw fileProblem(
      this.#whereIs(0),
      `${name} mixes ${[...currencies].join(' and ')}. Use one currency, or give the column type: text.`,
    );
  }

  #withInfinities(name: string, cells: Cells): Typed | undefined {
    const finite = cells.map((cell) => (INFINITE.test(cell ?? '') ? null : cell));
    if (finite.every((cell, row) => cell === cells[row])) return undefined;
    const { values } = this.#readAs(NUMBER, name, finite, true)!;
    const infinityAt = (row: number): string => cells[row]!.replace(/inf/i, 'Infinity');
    return {
      values: values.map((value, row) => (finite[row] === cells[row] ? value : infinityAt(row))),
      type: 'numeric',
    };
  }

  /** Blames the cell at which the way that holds longest ends. */
  #misfit(kind: Kind, name: string, cells: Cells): Error {
    const given = this.#settings[kind.option];
    const endOf = (way: string): number =>
      cells.findIndex((cell) => cell !== null && kind.read(cell, way) === undefined);
    const row = Math.max(...(given ? [given] : kind.ways).map(endOf));
    const cause = `'${cells[row]}' in ${name} is no ${kind.noun} as ${given ? `dataset.${kind.option} has them` : 'the others are spelled'}`;
    return fileProblem(
      this.#whereIs(row),
      `${cause}. Correct it, list it in dataset.nulls, or give the column type: text.`,
    );
  }
}
