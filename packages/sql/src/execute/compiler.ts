import type { SelectBlock } from '../bound/block.ts';
import type { Expr } from '../bound/expression.ts';
import { withinStack } from '../bound/tree-size.ts';
import { emitProgram } from '../emit/block.ts';
import type { Program } from '../emit/program.ts';
import { EngineConnection } from '../engine/connection.ts';
import { plan, type Rule } from '../plan/plan.ts';
import type { ReadsAll } from '../plan/read-all.ts';
import { type KeyRead, keyReadOf } from '../plan/read-by-key.ts';
import { HASH_JOINS, READ_BY_KEY, rulesWithout } from '../plan/rules.ts';
import { remembered } from '../remembered.ts';
import { EngineNames } from '../virtual/engine-names.ts';

/** Turns blocks into programs for one connection, once each. The first program starts the engine. */
export class Compiler {
  readonly #rules: readonly Rule[];
  readonly #readsByKey: boolean;
  readonly #hashes: boolean;
  readonly #programs = new WeakMap<SelectBlock | Expr, Program>();
  readonly #keyReads = new WeakMap<SelectBlock, KeyRead | false>();
  #connection: EngineConnection | undefined;
  #names: EngineNames | undefined;

  constructor(disabledRules: readonly string[]) {
    this.#rules = rulesWithout(disabledRules);
    this.#readsByKey = !disabledRules.includes(READ_BY_KEY);
    this.#hashes = !disabledRules.includes(HASH_JOINS);
  }

  get connection(): EngineConnection {
    this.#connection ??= new EngineConnection();
    return this.#connection;
  }

  get names(): EngineNames {
    this.#names ??= new EngineNames(this.connection);
    return this.#names;
  }

  close(): void {
    this.#connection?.close();
  }

  /** False for a block that needs a program. */
  keyRead(block: SelectBlock): KeyRead | false {
    return this.#readsByKey && remembered(this.#keyReads, block, () => withinStack(() => keyReadOf(block)) ?? false);
  }

  /** An expression becomes the query of its one value. `readsAll` must be the same each time. */
  compile(node: SelectBlock | Expr, readsAll: ReadsAll): Program {
    let program = this.#programs.get(node);
    if (!program) {
      const block = 'items' in node ? node : { items: [node], where: [], orderBy: [] };
      const applied = new Set<string>();
      const planned = { names: this.names, hashes: this.#hashes, applied };
      program = withinStack(() => emitProgram(planned, plan(block, this.#rules, applied), readsAll));
      this.#programs.set(node, program);
    }
    return program;
  }
}
