import { FEMALE_FORENAMES, MALE_FORENAMES, SURNAMES } from './names.ts';
import { CITIES, COUNTRIES } from './places.ts';
import { COLORS, FRUITS, LOREM } from './words.ts';

const split = new Map<string, readonly string[]>();

/** Lists are kept as text until they are used, which costs nothing at load. */
export function wordsOf(list: string): readonly string[] {
  if (!split.has(list)) split.set(list, list.trim().split(/,\s+/));
  return split.get(list)!;
}

const BUNDLES = {
  cities: () => wordsOf(CITIES),
  colors: () => wordsOf(COLORS),
  countries: () => wordsOf(COUNTRIES),
  'female-forenames': () => wordsOf(FEMALE_FORENAMES),
  forenames: () => [...wordsOf(FEMALE_FORENAMES), ...wordsOf(MALE_FORENAMES)].filter((_, index) => index % 2 === 0),
  fruits: () => wordsOf(FRUITS),
  'log-levels': () => wordsOf('TRACE, DEBUG, INFO, WARN, ERROR, FATAL'),
  lorem: () => wordsOf(LOREM),
  'male-forenames': () => wordsOf(MALE_FORENAMES),
  months: () =>
    wordsOf('January, February, March, April, May, June, July, August, September, October, November, December'),
  surnames: () => wordsOf(SURNAMES),
  weekdays: () => wordsOf('Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday'),
};

export type BundleName = keyof typeof BUNDLES;

export const BUNDLE_NAMES = Object.keys(BUNDLES) as readonly BundleName[];

export function bundle(name: BundleName): readonly string[] {
  return BUNDLES[name]();
}

/** The bundle that HoloDB ships under this resource path, if any. */
export function bundleAtResource(path: string): BundleName | undefined {
  return BUNDLE_NAMES.find((name) => path.replace(/^\//, '') === `hu/webarticum/holodb/values/${name}.txt`);
}
