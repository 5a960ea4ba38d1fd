import { wordsOf } from '../../../vocabulary/bundles.ts';
import { DETAILED_COUNTRIES, OTHER_COUNTRIES } from './countries.ts';

/** A name in English, and in the language of its place. */
export type PlaceName = readonly [english: string, native: string];

export interface City {
  readonly country: Country;
  readonly name: PlaceName;
  readonly region: PlaceName;
  readonly regionCode: string;
  readonly postalForm: string;
  readonly position?: readonly [latitude: number, longitude: number];
  readonly timeZone: string;
}

export interface Country {
  readonly code: string;
  readonly longCode: string;
  readonly name: PlaceName;
  readonly callingCode: string;
  readonly currency: string;
  readonly locale: string;
  readonly timeZone: string;
  readonly streetForm: string;
  readonly phoneForm: string;
  readonly cities: readonly City[];
}

function nameIn(text: string): PlaceName {
  const [english, native = english] = text.split('=');
  return [english!, native!];
}

function countryIn(head: string, streetForm: string, phoneForm: string, cityList: string): Country {
  const [code = '', longCode = '', callingCode = '', currency = '', tag = '', timeZone = '', ...name] = head.split(' ');
  let cities: City[] | undefined;
  function cityIn(entry: string): City {
    const [city = '', region = city, regionCode, postalForm = '{digit}{4}', north, east, ...zone] = entry.split('/');
    return {
      country,
      name: nameIn(city),
      region: nameIn(region),
      regionCode: regionCode ?? city.slice(0, 2).toUpperCase(),
      postalForm,
      position: north === undefined ? undefined : [Number(north), Number(east)],
      timeZone: zone.join('/') || timeZone,
    };
  }
  const country: Country = {
    code,
    longCode,
    name: nameIn(name.join(' ')),
    callingCode,
    currency,
    locale: tag.includes('-') ? tag : `${tag}-${code}`,
    timeZone,
    streetForm,
    phoneForm,
    get cities() {
      cities ??= cityList.split(', ').map(cityIn);
      return cities;
    },
  };
  return country;
}

function otherCountryIn(entry: string): Country {
  const [, head = '', callingCode, zoneCity = '', city] = /^(\w+ \w+ (\d+) \S+ \S+ \S*\/(\S+) [^/]+)\/?(.+)?$/.exec(
    entry,
  )!;
  return countryIn(
    head,
    '{digit}{1} {street} {way}',
    `+${callingCode} 555 {3} {3}`,
    city ?? zoneCity.replaceAll('_', ' '),
  );
}

let detailed: readonly Country[] | undefined;
let all: readonly Country[] | undefined;

/** The countries that guessed addresses are in. The United States come first. */
export function usualCountries(): readonly Country[] {
  detailed ??= DETAILED_COUNTRIES.trim()
    .split('\n\n')
    .map((block) => countryIn(...(block.split('\n') as Parameters<typeof countryIn>)));
  return detailed;
}

export function allCountries(): readonly Country[] {
  all ??= [...usualCountries(), ...wordsOf(OTHER_COUNTRIES).map(otherCountryIn)];
  return all;
}

const ALIASES: Readonly<Record<string, string>> = {
  uk: 'gb',
  'great britain': 'gb',
  england: 'gb',
  'united states of america': 'us',
  'czech republic': 'cz',
  'the netherlands': 'nl',
  türkiye: 'tr',
  korea: 'kr',
  uae: 'ae',
};

let byName: Map<string, Country> | undefined;

/** By either code or either name, in any case. */
export function countryNamed(text: string): Country | undefined {
  byName ??= new Map(
    allCountries().flatMap((it) => [it.code, it.longCode, ...it.name].map((name) => [name.toLowerCase(), it] as const)),
  );
  const name = text.trim().toLowerCase();
  return byName.get(Object.hasOwn(ALIASES, name) ? ALIASES[name]! : name);
}
