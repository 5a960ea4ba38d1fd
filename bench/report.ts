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
