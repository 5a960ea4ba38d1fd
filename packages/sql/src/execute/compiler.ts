import type { Block } from '../bound/block.ts';
import { withinStack } from '../bound/bulk.ts';
import type { Expr } from '../bound/expression.ts';
import { emitProgram } from '../emit/block.ts';
import type { ReadsAll } from '../emit/demand.ts';
import type { Program } from '../emit/program.ts';
import { Connection } from '../engine/connection.ts';
import { plan, type Rule } from '../plan/plan.ts';
import { EngineNames } from '../virtual/engine-names.ts';

/** Turns blocks into programs for one connection, once each. */
export class Compiler {
  readonly connection: Connection = new Connection();
  readonly names: EngineNames = new EngineNames(this.connection);
  readonly #rules: readonly Rule[];
  readonly #programs = new WeakMap<Block | Expr, Program>();

  constructor(rules: readonly Rule[]) {
    this.#rules = rules;
  }

  /** An expression becomes the query of its one value. `readsAll` must be the same each time. */
  compile(node: Block | Expr, readsAll: ReadsAll): Program {
    let program = this.#programs.get(node);
    if (!program) {
      const block = 'items' in node ? node : { items: [node], where: [], orderBy: [] };
      const applied = new Set<string>();
      const emitted = withinStack(() => emitProgram(this.names, plan(block, this.#rules, applied), readsAll));
      program = { ...emitted, rules: [...applied] };
      this.#programs.set(node, program);
    }
    return program;
  }
}
