import Table from 'cli-table3';
import { printable } from './printable.ts';

/** The library's cost grows with the square of the rows, so a long table is drawn in runs of equal widths. */
const ROWS_A_RUN = 100;

export function drawTable(
  head: readonly string[],
  rows: readonly (readonly string[])[],
  isRight: readonly boolean[] = [],
): string {
  const all = [head, ...rows].map((row) => row.map(printable));
  const draw = (run: string[][], colWidths: (number | null)[] = []): string[] => {
    const table = new Table({
      colWidths,
      colAligns: head.map((_, at) => (isRight[at] ? 'right' : 'left')),
      style: { head: [], border: [], compact: true },
    });
    table.push(...run);
    return table.toString().split('\n');
  };
  const runs = [
    all.slice(0, 1),
    ...Array.from({ length: Math.ceil(rows.length / ROWS_A_RUN) }, (_, at) =>
      all.slice(1 + at * ROWS_A_RUN, 1 + (at + 1) * ROWS_A_RUN),
    ),
  ];
  const measured = runs.map((run) => draw(run)[0]!.slice(1, -1).split('┬'));
  const widths = head.map((_, at) => measured.reduce((most, rules) => Math.max(most, rules[at]!.length), 0));
  const drawn = runs.map((run) => draw(run, [...widths]));
  const rule = `├${widths.map((width) => '─'.repeat(width)).join('┼')}┤`;
  const [top, ...body] = drawn as [string[], ...string[][]];
  return [...top.slice(0, -1), rule, ...body.flatMap((lines) => lines.slice(1, -1)), top.at(-1)].join('\n');
}
