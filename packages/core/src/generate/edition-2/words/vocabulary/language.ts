import type { TextKindName } from '../../../vocabulary/kind-names.ts';
import { type Country, usualCountries } from './geography.ts';

/** What a config's `locale` decides. */
export interface Language {
  /** Absent if the config names none. */
  readonly tag?: string;
  /** What Faker calls the locale. */
  readonly fakerName?: string;
  /** Where an address is if nothing in its row says otherwise. */
  readonly home: Country;
  /** The places of `home` go by their names in its own language. */
  readonly isNative: boolean;
  readonly putsSurnameFirst: boolean;
  /** Its own words for a list that forms name, if it has any. */
  list(name: string): readonly string[] | undefined;
  /** Its own forms for a kind, which replace those of every rule. */
  forms(kind: TextKindName): readonly string[] | undefined;
}

export const ENGLISH: Language = {
  get home() {
    return usualCountries()[0]!;
  },
  isNative: false,
  putsSurnameFirst: false,
  list: () => undefined,
  forms: () => undefined,
};
