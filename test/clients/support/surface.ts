import { EventEmitter } from 'node:events';
import { expect } from 'vitest';

const INHERITED = new Set([EventEmitter.prototype, Function.prototype, Object.prototype, null]);

/** The names of an object's own and inherited members, less those that are private by convention or every emitter's. */
export function publicMembers(object): (string | symbol)[] {
  const names = new Set<string | symbol>();
  for (let owner = object; !INHERITED.has(owner); owner = Object.getPrototypeOf(owner))
    for (const name of Reflect.ownKeys(owner)) names.add(name);
  return [...names].filter((name) =>
    typeof name === 'symbol' ? /dispose/i.test(String(name)) : !/^(_|constructor$|default$)/.test(name),
  );
}

interface Gaps {
  /** Reading or calling each of these throws an error that names it. */
  readonly refused?: string;
  /** The real client's working state, which its types and manual leave out. */
  readonly internal?: string;
}

/** Every public member of `real` is on `ours`, as a function if it is one there, unless it is a declared gap. */
export function expectSameSurface(ours, real, gaps: Gaps = {}): void {
  const [refused, internal] = [gaps.refused, gaps.internal].map((names) => names?.trim().split(/\s+/) ?? []);
  const members = publicMembers(real);
  expect
    .soft(
      [...refused, ...internal].filter((name) => !members.includes(name)),
      'gaps that are gone',
    )
    .toEqual([]);
  for (const name of refused)
    expect.soft(() => ours[name](), name).toThrow(new RegExp(`^Holorm does not support .*\\b${name}\\b`));
  const missing = members
    .filter((name) => ![...refused, ...internal].includes(name as string))
    .filter((name) => !(name in ours) || (typeof real[name] === 'function' && typeof ours[name] !== 'function'));
  expect.soft(missing, 'missing members').toEqual([]);
}
