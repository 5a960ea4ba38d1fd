import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { parseArgs } from 'node:util';

export function median(numbers: readonly number[]): number {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

/** The number after `--rounds`. */
export function roundsOption(otherwise: number): number {
  const { values } = parseArgs({ options: { rounds: { type: 'string', default: String(otherwise) } } });
  const rounds = Number(values.rounds);
  if (!Number.isInteger(rounds) || rounds < 1) throw new Error('--rounds takes a whole number above zero.');
  return rounds;
}

export function machine(): string {
  const cores = `${availableParallelism()} cores of ${cpus()[0]?.model.trim()}`;
  return `Node ${process.versions.node}, ${type()}, ${cores}, ${Math.round(totalmem() / 2 ** 30)} GiB.`;
}

/** Whole from 10 on, and with two or three digits below. */
export function figure(value: number): string {
  return value >= 10 ? Math.round(value).toLocaleString('en') : String(Number(value.toPrecision(value >= 1 ? 3 : 2)));
}

/** A Markdown table whose first column is text, and whose others are numbers. */
export function printTable(heads: readonly string[], rows: readonly (readonly string[])[]): void {
  const rule = heads.map((_, at) => (at === 0 ? '---' : '--:'));
  console.log(`\n${[heads, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
}
