import { DatabaseError } from '@holorm/core';
import type { Namespace } from '../bind/namespace.ts';
import { type BoundStatement, bindStatement } from '../bind/statement.ts';
import { positionOf } from '../parse/errors.ts';
import { type ParseOptions, parse } from '../parse/parse.ts';
import { RecentlyUsed } from '../recently-used.ts';
import type { Query } from '../syntax/query.ts';
import type { Statement, Write } from '../syntax/statement.ts';

const KEPT_SCRIPTS = 500;
/** Longer texts are bulk inserts, which are large and seldom come twice. */
const LONGEST_KEPT = 32_768;

/** A text's statements, and what each was last bound to. */
export class ParsedScript {
  readonly statements: readonly Statement[];
  readonly #text: string;
  readonly #parameterCount: number;
  readonly #bound = new Map<Statement, { readonly namespace: Namespace; readonly bound: BoundStatement }>();

  constructor(text: string, options: ParseOptions) {
    this.#text = text;
    ({ statements: this.statements, parameterCount: this.#parameterCount } = parse(text, options));
  }

  bind(statement: Query | Write, namespace: Namespace): BoundStatement {
    const known = this.#bound.get(statement);
    if (known?.namespace === namespace) return known.bound;
    const bound = this.locating(() => bindStatement(namespace, statement, this.#parameterCount));
    this.#bound.set(statement, { namespace, bound });
    return bound;
  }

  /** Runs the binder, whose positions count UTF-16 units, and gives its errors the server's, which count characters. */
  locating<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (error instanceof DatabaseError && error.position)
        error.position = positionOf(this.#text, Number(error.position) - 1);
      throw error;
    }
  }
}

export class StatementCache {
  readonly #options: ParseOptions;
  readonly #scripts = new RecentlyUsed<string, ParsedScript>(KEPT_SCRIPTS);

  constructor(options: ParseOptions) {
    this.#options = options;
  }

  parse(text: string): ParsedScript {
    const script = this.#scripts.take(text) ?? new ParsedScript(text, this.#options);
    if (text.length <= LONGEST_KEPT) this.#scripts.set(text, script);
    return script;
  }
}
