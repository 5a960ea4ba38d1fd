import { DatabaseError, type DataType, formatType } from '@holorm/core';
import { type BoundStatement, bindStatement } from '../bind/statement.ts';
import type { Dialect, Parameter } from '../dialect/dialect.ts';
import type { Namespace } from '../dialect/namespace.ts';
import { positionOf } from '../parse/errors.ts';
import type { Grammar } from '../parse/grammar.ts';
import { parse, type Script } from '../parse/parse.ts';
import { RecentlyUsed } from '../recently-used.ts';
import { remembered } from '../remembered.ts';
import type { Query } from '../syntax/query.ts';
import type { Statement, Write } from '../syntax/statement.ts';
import { type Parameterized, parameterizeLiterals } from './parameterize.ts';

const KEPT_SCRIPTS = 500;
/** Tests ask for the same few rows again and again, and reading a text's tokens is most of what lifting costs. */
const KEPT_PARAMETERIZED = 128;
/** Longer texts are bulk inserts, which are large and seldom come twice. */
const LONGEST_KEPT = 32_768;
/** A statement is bound once for each list of types that its parameters come with. */
const KEPT_SIGNATURES = 16;

type Binding = { readonly namespace: Namespace; readonly bound: BoundStatement };

/** A text's statements, and what each was last bound to. */
export class ParsedScript {
  readonly statements: readonly Statement[];
  readonly parameterCount: number;
  readonly parameterNames: Script['parameterNames'];
  readonly #text: string;
  readonly #bound = new Map<Statement, RecentlyUsed<string, Binding>>();

  constructor(text: string, grammar: Grammar) {
    this.#text = text;
    const script = parse(text, grammar);
    this.statements = script.statements;
    this.parameterCount = script.parameterCount;
    this.parameterNames = script.parameterNames;
  }

  bind(statement: Query | Write, namespace: Namespace, parameters: readonly Parameter[]): BoundStatement {
    const given = parameters.map((each): DataType | undefined => (typeof each === 'object' ? each?.type : undefined));
    const signature = given.some(Boolean) ? given.map((type) => type && formatType(type)).join() : '';
    const bindings = remembered(this.#bound, statement, () => new RecentlyUsed<string, Binding>(KEPT_SIGNATURES));
    const known = bindings.get(signature);
    if (known?.namespace === namespace) return known.bound;
    const bound = this.locating(() => bindStatement(namespace, statement, this.parameterCount, given));
    bindings.set(signature, { namespace, bound });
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

/** A call's text, parsed, with the parameters that go with it. */
export interface ScriptCall {
  readonly script: ParsedScript;
  readonly parameters: readonly Parameter[];
  /** Present if literals became parameters. A statement that then fails to bind is tried as it was written. */
  readonly asWritten?: () => ScriptCall;
}

export class StatementCache {
  readonly #dialect: Dialect;
  readonly #grammar: Grammar;
  readonly #parameterizes: boolean;
  readonly #scripts = new RecentlyUsed<string, ParsedScript>(KEPT_SCRIPTS);
  readonly #parameterized = new RecentlyUsed<string, Parameterized>(KEPT_PARAMETERIZED);

  constructor(dialect: Dialect, grammar: Grammar, parameterizes: boolean) {
    this.#dialect = dialect;
    this.#grammar = grammar;
    this.#parameterizes = parameterizes;
  }

  callOf(text: string, parameters: readonly Parameter[]): ScriptCall {
    const known = this.#scripts.get(text);
    if (known) return { script: known, parameters };
    const asWritten = (): ScriptCall => ({ script: this.parse(text), parameters });
    try {
      const parameterized = this.#parameterizes && text.length <= LONGEST_KEPT ? this.#parameterize(text) : undefined;
      if (parameterized?.ownCount === parameters.length) {
        const all = parameterized.parameters.map((each) =>
          typeof each === 'number' ? (parameters[each] as Parameter) : each,
        );
        return { script: this.parse(parameterized.text), parameters: all, asWritten };
      }
    } catch (error) {
      if (!(error instanceof DatabaseError)) throw error;
    }
    return asWritten();
  }

  #parameterize(text: string): Parameterized | undefined {
    const known = this.#parameterized.get(text);
    const parameterized = known ?? parameterizeLiterals(text, this.#dialect);
    if (parameterized && !known) this.#parameterized.set(text, parameterized);
    return parameterized;
  }

  parse(text: string): ParsedScript {
    const known = this.#scripts.get(text);
    if (known) return known;
    const script = new ParsedScript(text, this.#grammar);
    if (text.length <= LONGEST_KEPT) this.#scripts.set(text, script);
    return script;
  }
}
