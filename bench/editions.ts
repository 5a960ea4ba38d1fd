// Prints, as Markdown, how long each edition takes from importing Holorm to its first join, through TypeORM.
import { execFileSync } from 'node:child_process';
import { figure, machine, median, printTable, roundsOption } from './report.ts';

const SIZES = [50, 1e9];
const EDITIONS = [1, 2];

function millisecondsOf(edition: number, size: number): number {
  const script = `
    const { options, Order } = await import('../test/scale/store.ts');
    const begun = performance.now();
    const { HoloDataSource } = await import('holorm/typeorm');
    const holo = { edition: ${edition}, entities: { Order: { size: ${size} } } };
    const source = await new HoloDataSource(options, holo).initialize();
    await source.manager.findOneOrFail(Order, { where: { id: '7' }, relations: { customer: true }, withDeleted: true });
    console.log(performance.now() - begun);`;
  const flags = ['--input-type=module', '-e', script];
  return Number(execFileSync(process.execPath, flags, { cwd: import.meta.dirname, encoding: 'utf8' }));
}

const rounds = roundsOption(15);
const cases = SIZES.map((size) => ({ size, samples: EDITIONS.map((): number[] => []) }));
for (let round = 0; round < rounds; round++)
  for (const { size, samples } of cases)
    for (const [at, edition] of EDITIONS.entries()) samples[at]!.push(millisecondsOf(edition, size));

console.log(`Milliseconds, as medians of ${rounds} fresh processes. ${machine()}`);
printTable(
  ['Orders', 'Edition 1', 'Edition 2', 'Edition 2 ÷ edition 1'],
  cases.map(({ size, samples }) => {
    const [first, second] = samples.map(median) as [number, number];
    return [size, first, second, second / first].map(figure);
  }),
);
