import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const linesOf = (file) =>
  readFileSync(join(import.meta.dirname, file), 'utf8')
    .split(/\r?\n/)
    .filter((line) => line !== '' && !line.startsWith('#'));

/** The first release's report is never edited. `test/structure` checks that the present one is up to date. */
const released = linesOf('api-report.txt');
const present = linesOf('../structure/api-report.txt');
const changed = linesOf('api-changes.txt');

/** A member's line holds if its type is the same, or is a union that has gained alternatives. */
function holdsIn(report) {
  const split = (line) => /^(type [^:(=]+(?:: |= ))(.*)/.exec(line)?.slice(1) ?? [line, ''];
  const types = Map.groupBy(report.map(split), ([subject]) => subject);
  return (line) => {
    const [subject, type] = split(line);
    const isWithin = ([, other]) => type.split(' | ').every((part) => other.split(' | ').includes(part));
    return types.get(subject)?.some(isWithin) ?? false;
  };
}

test('a line holds when a union grows, and not when anything is lost', () => {
  const holds = holdsIn(["type A.mode?: 'a' | 'b' | 'c'", 'type A.size: number', 'command holorm init']);
  expect(["type A.mode?: 'a' | 'c'", 'command holorm init'].map(holds)).toEqual([true, true]);
  expect(["type A.mode?: 'a' | 'd'", 'type A.size?: number', 'command holorm query'].filter(holds)).toEqual([]);
});

test('every line of the first release holds, except the changes that are explained', () => {
  const holds = holdsIn(present);
  expect(released.filter((line) => !holds(line)).sort()).toEqual(changed.toSorted());
});

test('nothing that programs write has gained a required key', () => {
  const WRITTEN =
    /^type (\w*(?:Options|Config|Hints|Defaults|Plugin|Processor|Source|Definition|Rule)\b[\w.]*)\.\w+( readonly)?[:(]/;
  const holderOf = (line) => WRITTEN.exec(line)?.[1] ?? /^config (\S+)\.\w+ required$/.exec(line)?.[1];
  const subjectOf = (line) => line.split(/[:(]/)[0];
  const known = new Set(released.map(subjectOf));
  const holders = new Set(released.map((line) => /^(?:type|config) (\S+)\.[\w$]+/.exec(line)?.[1]).filter(Boolean));
  holders.delete('HoloDataSource');
  const required = present.filter((line) => holders.has(holderOf(line)));
  expect(required).toContain('type TableConfig.name: string');
  expect(required.filter((line) => !known.has(subjectOf(line)))).toEqual([]);
});
