import { parseAst, type Vite } from 'vitest/node';

/** The engine reports after this many of its steps, each of which takes about as long as a call. */
const CALLS_PER_PROGRESS = 10_000;

const FUNCTIONS = new Set(['FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression']);

/**
 * Has every function of the packages add one to `globalThis.holormCalls` when it is called or resumed. V8's own counts
 * would turn its optimizer off, and make these tests several times as slow.
 */
export function countCalls(): Vite.Plugin {
  return {
    name: 'holorm-count-calls',
    enforce: 'post',
    transform: {
      filter: { id: /packages\/[\w-]+\/src\// },
      handler: (code, id) => ({ code: counting(code, id), map: null }),
    },
  };
}

function counting(code: string, file: string): string {
  const insertions: { at: number; text: string }[] = [];
  function visit(node, parent): void {
    if (typeof node !== 'object' || node === null) return;
    const counted = FUNCTIONS.has(node.type) ? node.body : node.type === 'YieldExpression' ? node : undefined;
    const isProgress = file.endsWith('/function-callbacks.ts') && (node.id ?? parent?.key)?.name === 'progress';
    const count = `globalThis.holormCalls += ${isProgress ? CALLS_PER_PROGRESS : 1}`;
    const isBlock = counted?.type === 'BlockStatement';
    if (counted)
      insertions.push(
        isBlock ? { at: counted.start + 1, text: `${count};` } : { at: counted.start, text: `(${count}, ` },
      );
    for (const child of Object.values(node)) visit(child, node);
    if (counted && !isBlock) insertions.push({ at: counted.end, text: ')' });
  }
  visit(parseAst(code), undefined);
  insertions.sort((a, b) => a.at - b.at);
  const pieces = insertions.map(({ at, text }, index) => code.slice(insertions[index - 1]?.at ?? 0, at) + text);
  return pieces.join('') + code.slice(insertions.at(-1)?.at ?? 0);
}
