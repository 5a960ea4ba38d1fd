import { isInteger, isNumber, isText } from '../../../types/classes.ts';
import { adoptGuess } from '../../guess/adopt.ts';
import { largestOf, rangeFitting } from '../../pools/number-ranges.ts';
import { mayDependOn } from '../../spec/dependencies.ts';
import { listedBy } from '../../spec/listed.ts';
import { type ColumnSpec, keysOf, type TableSpec } from '../../spec/specs.ts';
import { followLists } from './follow-lists.ts';
import { isAdjustable, relatedColumns, reword, textDefaultOf, type WordContext } from './notes.ts';
import {
  allCountries,
  type City,
  type Country,
  countryNamed,
  type PlaceName,
  usualCountries,
} from './vocabulary/geography.ts';
import type { Language } from './vocabulary/language.ts';
import { formOfAny, listsOf } from './wording.ts';

/** What others may follow, the most telling first. */
const LEADS = ['city', 'region', 'regionCode', 'countryCode', 'longCountryCode', 'country'];
/** The length up to which a region goes by its code. */
const SHORT = 3;

type Namer = (name: PlaceName, city: City) => string;

/** Within about a kilometre of the city's centre. */
const degrees = (city: City, axis: 0 | 1): string =>
  `${(city.position ?? usualCountries()[0]!.cities[0]!.position!)[axis].toFixed(2)}{3}`;

/** The form of each part of a place. */
const PARTS: Readonly<Record<string, (city: City, name: Namer) => string>> = {
  city: (city, name) => name(city.name, city),
  region: (city, name) => name(city.region, city),
  regionCode: (city) => city.regionCode,
  country: (city, name) => name(city.country.name, city),
  countryCode: ({ country }) => country.code,
  longCountryCode: ({ country }) => country.longCode,
  postalCode: (city) => city.postalForm,
  address: ({ country }) => country.streetForm,
  phone: ({ country }) => country.phoneForm,
  callingCode: ({ country }) => `+${country.callingCode}`,
  locale: ({ country }) => country.locale,
  language: ({ country }) => country.locale.split('-')[0]!,
  timezone: (city) => city.timeZone,
  latitude: (city) => degrees(city, 0),
  longitude: (city) => degrees(city, 1),
};

/** For a key that needs more values than a place's own form has. */
const WIDER: Readonly<Record<string, (country: Country, form: string) => string[]>> = {
  address: (_, form) => [`${form}{ #}`],
  phone: ({ callingCode }, form) => [form.replace(/[- ]/g, ''), `+${callingCode}{digit}{9}{#}`, '{digit}{6}{#}'],
};

function homeOr(country: Country | undefined, { home }: Language): Country | undefined {
  return country?.code === home.code ? home : country;
}

/** The cities that a cell of a lead may mean. */
function citiesNamed(topic: string, text: string, language: Language): readonly City[] {
  if (/ountry/.test(topic)) return homeOr(countryNamed(text), language)?.cities ?? [];
  const isMeant = (city: City): boolean =>
    (topic === 'city' ? city.name : [...city.region, city.regionCode]).some(
      (name) => name.toLowerCase() === text.toLowerCase(),
    );
  for (const country of [language.home, ...allCountries()])
    if (country.cities.some(isMeant)) return country.cities.filter(isMeant);
  return [];
}

/** The country that a column has in every row, if it has one. */
function onlyCountryIn(column: ColumnSpec, language: Language): Country | undefined {
  const listed = column.settings.when ? [] : (listedBy(column.settings) ?? [textDefaultOf(column)]);
  const countries = new Set(listed.filter((it) => it !== null).map((it) => countryNamed(String(it))));
  return countries.size === 1 ? homeOr([...countries][0], language) : undefined;
}

function relateGroup(parts: readonly ColumnSpec[], context: WordContext): void {
  const { language, notes } = context;
  const lists = listsOf(language);
  const topicOf = (column: ColumnSpec): string => {
    const topic = notes.get(column)!.topic!;
    return topic === 'region' && (column.valueType.length ?? Infinity) <= SHORT ? 'regionCode' : topic;
  };
  const name: Namer = (names, { country }) => names[Number(language.isNative && country === language.home)]!;
  function formsOf(column: ColumnSpec, cities: readonly City[]): string[] {
    const forms = [...new Set(cities.map((city) => PARTS[topicOf(column)]!(city, name)))];
    const isTight = topicOf(column) === 'phone' && (column.valueType.length ?? Infinity) < 18;
    return isTight ? forms.map((form) => form.replace(/[- ]/g, '')) : forms;
  }

  const ours = parts.filter((part) => isAdjustable(part, context) && !isInteger(part.type));
  const leads = LEADS.flatMap((topic) =>
    parts.filter((part) => topicOf(part) === topic && (isText(part.type) || part.type.labels)),
  );
  const isCountry = (column: ColumnSpec): boolean => /ountry/.test(topicOf(column));
  const hinted = leads.filter((lead) => !ours.includes(lead));
  const stated = hinted.filter(isCountry).flatMap((lead) => onlyCountryIn(lead, language) ?? [])[0];
  const [keyed, free] = [true, false].map((isKeyed) => ours.filter((part) => keysOf(part).length > 0 === isKeyed)) as [
    ColumnSpec[],
    ColumnSpec[],
  ];
  const isAlone =
    parts.length === 1 && !/^(address|phone|postalCode|callingCode|regionCode|l.*itude)$/.test(topicOf(parts[0]!));
  const isWorldwide = !language.tag && !stated && (isAlone || (keyed.length === 0 && leads.some(isCountry)));
  if (isWorldwide && isAlone) return;
  const home = stated ?? language.home;
  const cities = isWorldwide ? usualCountries().flatMap((country) => country.cities) : home.cities;

  /** Gives the column the values of all the cities, whatever its row holds. */
  function standAlone(column: ColumnSpec, among: readonly City[]): void {
    const topic = topicOf(column);
    const forms = formsOf(column, among);
    if (isNumber(column.type)) {
      const centre = among[0]!.position?.[Number(topic === 'longitude')];
      const range =
        centre === undefined ? undefined : rangeFitting([centre - 0.1, centre + 0.1], 0.000001, column.valueType);
      if (range && column.unguessed) adoptGuess(column, range, column.reason!);
    } else if (Object.hasOwn(WIDER, topic)) reword(column, [forms[0]!, ...WIDER[topic]!(home, forms[0]!)], context);
    else if (keysOf(column).length === 0)
      reword(column, [forms[0]!.includes('{') ? forms[0]! : formOfAny(forms)], context);
    else if (/^(city|region)$/.test(topic) && language.tag) reword(column, [`${formOfAny(forms)}{ #}`], context);
  }

  function follow(column: ColumnSpec, lead: ColumnSpec): void {
    function citiesOf(cell: string | undefined): readonly City[] {
      const named = cell === undefined ? [] : citiesNamed(topicOf(lead), cell, language);
      const within = stated ? named.filter((city) => city.country.code === stated.code) : named;
      return within.length > 0 ? within : home.cities.slice(0, isCountry(lead) ? undefined : 1);
    }
    followLists(column, lead, (cell) => formsOf(column, citiesOf(cell)), lists);
  }

  for (const column of keyed) standAlone(column, home.cities);
  // A hinted country that varies tells more than a city that may not be known.
  const root =
    hinted.find((lead) => isCountry(lead) && !stated && !hinted.some((it) => isKnownCity(it))) ??
    hinted.find((lead) => !isCountry(lead));
  function isKnownCity(lead: ColumnSpec): boolean {
    return (
      topicOf(lead) === 'city' &&
      (listedBy(lead.settings)?.every((it) => citiesNamed('city', String(it), language).length > 0) ?? false)
    );
  }
  const finest = leads.find((lead) => free.includes(lead) || lead === root);
  const isOneCountry = !isWorldwide && !root;
  for (const column of free) {
    const lead = column === finest ? root : finest;
    const isSameEverywhere = isOneCountry && formsOf(column, cities).length === 1;
    const fits = !isNumber(column.type) || largestOf(column.valueType) >= (topicOf(column) === 'latitude' ? 90 : 180);
    if (lead && !isSameEverywhere && fits && mayDependOn(column, lead)) follow(column, lead);
    else standAlone(column, column === finest ? cities : home.cities);
  }
}

/** Makes the parts of each address agree: street, postal code, city, region, country, phone number, time zone and position. */
export function relateAddresses({ columns }: TableSpec, context: WordContext): void {
  for (const parts of relatedColumns(columns, Object.keys(PARTS), context)) relateGroup(parts, context);
}
