import { type Command, InvalidArgumentError, Option } from 'commander';

const UNITS: Readonly<Record<string, number>> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };
const LONGEST_TIMER = 24 * UNITS.d!;

export function wholeNumberParser(least: number, most: number = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const number = /^\d+(_\d+)*$/.test(text) ? Number(text.replaceAll('_', '')) : -1;
    if (number >= least && number <= most) return number;
    throw new InvalidArgumentError(
      `Give a whole number from ${least}${most < Number.MAX_SAFE_INTEGER ? ` to ${most}` : ''}.`,
    );
  };
}

export function duration(text: string): number {
  const [, count, unit = ''] = /^(\d+(?:\.\d+)?) ?(ms|[smhd])$/.exec(text) ?? [];
  const milliseconds = Number(count) * UNITS[unit]!;
  if (milliseconds >= 1 && milliseconds <= LONGEST_TIMER) return milliseconds;
  throw new InvalidArgumentError('Give a duration of up to 24d, such as 30s, 15m or 1h.');
}

function partition(text: string): { index: number; of: number } {
  const [, index, of] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).map(Number);
  if (index! < of!) return { index: index!, of: of! };
  throw new InvalidArgumentError('Give the part and the count of parts, from 0/4 to 3/4.');
}

const names = (text: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...text.split(',').map((name) => name.trim()),
];

export const choiceOption = (flag: string, meaning: string, choices: readonly string[]): Option =>
  new Option(flag, meaning).choices(choices);

export function withSource(command: Command): Command {
  return command
    .argument(
      '<source>',
      'a YAML or JSON config, or a module that exports a config, a TypeORM data source or a MikroORM config',
    )
    .option('--edition <number>', 'the rules that make the rows; 2 gives rows that agree', wholeNumberParser(1, 2))
    .option('--seed <number>', 'another seed gives other rows')
    .option('--size <rows>', 'the rows of each table that has no size of its own', wholeNumberParser(0))
    .option('--now <instant>', "what dates lead up to, or 'now' for the clock");
}

export function withTables(command: Command): Command {
  return command
    .option('--tables <names>', 'only these, parted by commas', names)
    .addOption(new Option('--exclude <names>', 'all but these').argParser(names).conflicts('tables'));
}

export const withParts = (command: Command): Command =>
  withTables(command).option('--partition <index/count>', 'one part of each table, as in 0/4', partition);
