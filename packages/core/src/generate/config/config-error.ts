import { HoloError } from '../../errors.ts';
import type { Place } from './place.ts';

/** One fault in a config or in a hint. */
export interface ConfigProblem {
  /** A file and line, an entity and property, or a path of names. */
  readonly place: string;
  /** The cause, then the remedy. */
  readonly message: string;
}

/**
 * A config is malformed or cannot be satisfied. It carries every problem that was found.
 *
 * @example
 * ```ts
 * import { ConfigError, loadConfig } from 'holorm';
 *
 * const error = await loadConfig('shop.yaml').catch((error: unknown) => error);
 * if (error instanceof ConfigError) for (const { place, message } of error.problems) console.log(place, message);
 * ```
 */
export class ConfigError extends HoloError {
  /** The name of the error's class. */
  override name = 'ConfigError';
  /** Each fault, with its place. */
  readonly problems: readonly ConfigProblem[];

  constructor(problems: readonly ConfigProblem[], options?: ErrorOptions) {
    const lines = problems.map(({ place, message }) => `${place}: ${message}`);
    super(
      'INVALID_CONFIG',
      lines.length === 1 ? lines[0]! : [`The config has ${lines.length} problems:`, ...lines].join('\n- '),
      options,
    );
    this.problems = problems;
  }
}

/** A place in a config, or in a file that it names. */
export type Where = Pick<Place, 'toString'>;

export function problemAt(place: Where, message: string): ConfigError {
  return new ConfigError([{ place: String(place), message }]);
}

/** Gathers problems, so that one does not hide the next. */
export class Problems {
  private readonly found = new Map<string, ConfigProblem>();
  /** What a user's function threw, for the first problem that comes from one. */
  private cause: unknown;

  add(place: Place | string, message: string): undefined {
    this.found.set(`${place}: ${message}`, { place: String(place), message });
  }

  /** Runs one independent step, and keeps its problems if it fails. */
  attempt<T>(step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
      return this.include(error);
    }
  }

  include({ problems, cause }: ConfigError): undefined {
    this.cause ??= cause;
    for (const { place, message } of problems) this.add(place, message);
  }

  throwIfAny(): void {
    if (this.found.size > 0)
      throw new ConfigError([...this.found.values()], this.cause === undefined ? {} : { cause: this.cause });
  }
}
