import type { BoundStatement } from '../bind/statement.ts';
import type { Relation, SelectBlock } from '../bound/block.ts';
import { freeColumns } from '../bound/traverse.ts';
import type { Program } from '../emit/program.ts';
import { hostOf } from '../execute/query-rows.ts';
import { type Run, rootEnv } from '../execute/run.ts';
import { describeCount, describeScan } from './access-path.ts';

const STEP = /^(?:SCAN|SEARCH) (\w+)(?: VIRTUAL TABLE INDEX (\d+))?/;

/** How a statement would be run: its loops from the outermost in, with each table's access path. */
export function explain({ body, writes }: BoundStatement, run: Run): string[] {
  const statements = [...writes.flatMap((common) => (common.kind === 'write' ? [common.write] : [])), body];
  return statements.flatMap((statement) => {
    if (!('kind' in statement)) return explainBlock(statement, run);
    const block = statement.kind === 'insert' ? statement.source : statement.block;
    const title = `${statement.kind[0]!.toUpperCase()}${statement.kind.slice(1)} on ${statement.table.name}`;
    return [title, ...indented('items' in block ? explainBlock(block, run) : [])];
  });
}

function indented(lines: readonly string[], depth = 1): string[] {
  return lines.map((line) => `${'  '.repeat(depth)}${line}`);
}

function explainBlock(block: SelectBlock, run: Run): string[] {
  const { compiler } = run;
  // A copy, so that the block itself is compiled as its own reader wants it.
  const program = compiler.compile({ ...block }, true);
  const depths = new Map([[0, 0]]);
  const lines: string[] = [];
  for (const [id, parent, , detail] of compiler.connection.rows(
    `EXPLAIN QUERY PLAN ${program.sql}`,
    [],
    4,
    hostOf(program, rootEnv(run)),
  )) {
    const depth = depths.get(Number(parent)) ?? 0;
    const step = describeStep(String(detail), program, run);
    depths.set(Number(id), depth + Math.min(step.length, 1));
    lines.push(...indented(step, depth));
  }
  return [...lines, ...rewrites(program)];
}

function rewrites({ rules }: Program): string[] {
  return rules.length > 0 ? [`Rewrites: ${rules.join(', ')}`] : [];
}

function describeStep(detail: string, program: Program, run: Run): string[] {
  const [, alias = '', plan] = STEP.exec(detail) ?? [];
  const [relation] = [...program.aliases].find(([, each]) => each === alias) ?? [];
  if (relation) return describeRelation(relation, plan, program, run);
  const sorted = /^USE TEMP B-TREE FOR (.*)/.exec(detail)?.[1];
  if (sorted) return [`Sort for ${sorted}`];
  if (/SUBQUERY|^CO-ROUTINE|^MATERIALIZE/.test(detail))
    return [detail.startsWith('CORRELATED') ? 'Subquery, for each row' : 'Subquery'];
  if (detail.startsWith('MULTI-INDEX OR')) return ['Any of'];
  return /^(UNION( ALL)?|INTERSECT|EXCEPT)/.exec(detail)?.slice(0, 1) ?? [];
}

function describeRelation(relation: Relation, plan: string | undefined, { calls }: Program, run: Run): string[] {
  const { rows, alias } = relation;
  switch (rows.kind) {
    case 'table': {
      const chosen = run.compiler.names.stored(rows.table).virtual.plans[Number(plan)] ?? { tests: [], order: [] };
      const own = calls.flatMap((site) =>
        'table' in site && freeColumns(site)[0]?.relation === relation ? site.predicates : [],
      );
      return [describeScan(rows.table, run.state.rowsOf(rows.table), alias, chosen, own)];
    }
    case 'counted':
      return [describeCount(rows, run.state.rowsOf(rows.table))];
    case 'lateral':
    case 'locking':
      return [
        rows.kind === 'locking' ? 'Lock rows' : 'Subquery, for each row',
        ...indented(explainBlock(rows.block, run)),
      ];
    case 'functions':
      return [`Call ${rows.calls.map(({ name }) => name).join(', ')}`];
    default:
      return [`Read ${alias || (rows.kind === 'values' ? 'VALUES' : 'subquery')}`];
  }
}
