import { randomStream, seedOf } from '../../../math/hash.ts';
import type { ValueSettings } from '../../config/column-keys.ts';
import { problemAt } from '../../config/config-error.ts';
import { nearest } from '../../config/nearest.ts';
import type { Place } from '../../config/place.ts';
import type { GeneratorHost } from '../../spec/host.ts';
import type { ColumnSpec } from '../../spec/specs.ts';
import type { TextKindName } from '../../vocabulary/kind-names.ts';
import { allCountries, type City, type Country, countryNamed } from './vocabulary/geography.ts';
import type { Language } from './vocabulary/language.ts';
import { capitalised } from './vocabulary/spelling.ts';

const PACKAGE = '@faker-js/faker';
const SAMPLES = 250;
const CITIES = 24;

type Methods = Readonly<Record<string, Readonly<Record<string, (...args: unknown[]) => string>>>>;

interface Faker {
  readonly rawDefinitions: Readonly<Record<string, Readonly<Record<string, unknown>> | undefined>>;
  readonly constructor: new (options: object) => Methods;
}

/** The country of a tag with no region, where that is not the language's own code or the first country that speaks it. */
const USUAL_REGIONS: Readonly<Record<string, string>> = {
  en: 'US',
  pt: 'BR',
  ar: 'SA',
  fa: 'IR',
  sr: 'RS',
  el: 'GR',
  ro: 'RO',
  ta: 'IN',
  cy: 'GB',
  yo: 'NG',
  zu: 'ZA',
  af: 'ZA',
  ku: 'IQ',
};
/** Latin America is no country, so its largest one that speaks Spanish stands for it. */
const REGIONS_BY_TAG: ReadonlyMap<string, string> = new Map([['es-419', 'MX']]);
const ALIASES: Readonly<Record<string, string>> = { no: 'nb' };

/** The method that gives each list, and the data without which it would answer in English. */
const LISTS: Readonly<Record<string, readonly [method: string, data: string, ...args: unknown[]]>> = {
  femaleName: ['person.firstName', 'person.first_name', 'female'],
  maleName: ['person.firstName', 'person.first_name', 'male'],
  surname: ['person.lastName', 'person.last_name'],
  localJob: ['person.jobTitle', 'person.job_type'],
  localCompany: ['company.name', 'company.name_pattern'],
  localProduct: ['commerce.productName', 'commerce.product_name'],
  localCategory: ['commerce.department', 'commerce.department'],
  localStreet: ['location.streetAddress', 'location.street_pattern'],
  localPhone: ['phone.number', 'phone_number.format', { style: 'international' }],
  localWords: ['word.words', 'word.noun', { count: { min: 2, max: 4 } }],
  localLorem: ['lorem.words', 'lorem.word', { min: 2, max: 4 }],
};

const HEADINGS = ['label', 'title', 'task', 'product', 'category', 'department'];
const PARAGRAPHS = ['description', 'productDescription', 'article', 'bio', 'comment'];
const LIST_OF_KIND: Partial<Record<TextKindName, string>> = {
  jobTitle: 'localJob',
  company: 'localCompany',
  product: 'localProduct',
  category: 'localCategory',
};

function refuse(tag: string, place: Place, load: NonNullable<GeneratorHost['loadModule']>): Error {
  const { allLocales } = load(PACKAGE) as { allLocales: object };
  const names = Object.keys(allLocales).filter((name) => /^[a-z]{2}(_[A-Z]{2})?$/.test(name));
  const tags = names.flatMap((name) => {
    const [language = '', region] = name.split('_');
    const home = homeOf(language, region);
    return home ? [`${language}-${home.code}`] : [];
  });
  const near = nearest(tag.replace('_', '-'), tags);
  const advice = near ? `Did you mean '${near}'?` : `Choose from: ${[...new Set(tags)].join(', ')}.`;
  return problemAt(place, `There is no data for the locale '${tag}'. ${advice}`);
}

function homeOf(language: string, region: string | undefined): Country | undefined {
  const code = region ?? USUAL_REGIONS[language];
  if (code) return allCountries().find((country) => country.code === code);
  const speaking = allCountries().filter(({ locale }) => locale.startsWith(`${language}-`));
  return speaking.find((country) => country === countryNamed(language)) ?? speaking[0];
}

/** Draws lists from a locale of Faker's. Each has a stream of its own, so none depends on which others are used. */
function samplerOf(shared: Faker, english: Faker) {
  let [stream, draws] = [0, 0];
  const faker = new shared.constructor({
    locale: shared.rawDefinitions,
    randomizer: { next: () => randomStream(stream, draws++), seed() {} },
  });
  return (method: string, data: string, args: readonly unknown[] = [], count = SAMPLES): string[] | undefined => {
    const [[area = '', name = ''], [group = '', entry = '']] = [method.split('.'), data.split('.')];
    const [own, fallback] = [shared, english].map(({ rawDefinitions }) => rawDefinitions[group]?.[entry]);
    if (!own || own === fallback) return undefined;
    [stream, draws] = [seedOf(method, JSON.stringify(args)), 0];
    try {
      return Array.from({ length: count }, () => faker[area]![name]!(...args).trim());
    } catch {
      // Faker throws where a locale has no such thing.
      return undefined;
    }
  };
}

/** Faker knows no city's region, so each city is given one, and keeps it. */
function citiesFrom(sample: ReturnType<typeof samplerOf>, country: Country, known: City): City[] | undefined {
  const cities = sample('location.city', 'location.city_pattern', [], CITIES);
  const regions = sample('location.state', 'location.state', [], CITIES);
  const codes = sample('location.zipCode', 'location.postcode', [], CITIES);
  return (
    cities &&
    [...new Set(cities)].map((city, at) => ({
      ...known,
      country,
      name: [city, city],
      region: [regions?.[at] ?? city, regions?.[at] ?? city],
      postalForm: codes?.[at]?.replace(/\d(?=\D*$)/, '{1}') ?? known.postalForm,
    }))
  );
}

/** A `faker` hint with no locale of its own takes the config's. */
export function passLocaleToFaker(column: ColumnSpec, { fakerName: locale }: Language): void {
  if (!locale) return;
  const localised = <Keys extends ValueSettings>(keys: Keys): Keys =>
    keys.faker && !keys.locale ? { ...keys, locale } : keys;
  const { when } = column.settings;
  column.settings = localised(column.settings);
  if (when?.some(({ faker }) => faker)) column.settings = { ...column.settings, when: when.map(localised) };
}

/** Loads Faker's data for a BCP 47 tag. Lists are drawn when a column first needs them. */
export function languageOf(tag: string, place: Place, { loadModule: load }: GeneratorHost): Language {
  if (!load) throw problemAt(place, "locale needs Node. Open the database with 'holorm', or remove locale.");
  const fakerNamed = (name: string): Faker | undefined => {
    try {
      return (load(`${PACKAGE}/locale/${name}`) as { faker: Faker } | undefined)?.faker;
    } catch {
      return undefined;
    }
  };
  const english = (load(`${PACKAGE}/locale/en`) as { faker: Faker } | undefined)?.faker;
  if (!english) throw problemAt(place, `locale needs the package ${PACKAGE}. Run: npm install ${PACKAGE}`);
  const [, written = '', script, region] =
    /^([a-z]{2,3})(?:-([a-z]{4}))?(?:-([a-z]{2}))?(?:-[a-z\d]{1,8})*$/i.exec(tag) ?? [];
  const language = ALIASES[written.toLowerCase()] ?? written.toLowerCase();
  const country = homeOf(
    language,
    region?.toUpperCase() ?? (/hant/i.test(script ?? '') ? 'TW' : REGIONS_BY_TAG.get(tag.toLowerCase())),
  );
  const names = [`_${country?.code}`, '', `_${country?.code}_latin`, `_${homeOf(language, undefined)?.code}`];
  const fakerName = country && names.map((end) => language + end).find(fakerNamed);
  const shared = fakerName && fakerNamed(fakerName);
  if (!country || !shared) throw refuse(tag, place, load);

  const sample = samplerOf(shared, english);
  const isEnglish = language === 'en';
  const isSpaced = !/^(ja|zh)$/.test(language);
  const putsSurnameFirst = /^(hu|ja|ko|vi|zh)$/.test(language);
  const lists = new Map<string, readonly string[] | undefined>();
  const fullStop = isSpaced ? '.' : '。';
  function draw(name: string): readonly string[] | undefined {
    if (name === 'forename') return list('femaleName') && [...list('femaleName')!, ...list('maleName')!];
    if (name === 'phoneStart') return list('localPhone')?.map((phone) => phone.slice(0, -4));
    if (name === 'heading') {
      const phrases = isEnglish ? undefined : (list('localWords') ?? list('localLorem'));
      return phrases?.map((phrase) => capitalised(isSpaced ? phrase : phrase.replaceAll(' ', '')));
    }
    if (name === 'sentence') {
      const join = (start: string, end: string): string => (isSpaced ? `${start} ${end.toLowerCase()}` : start + end);
      return list('heading')?.map((start, at, all) => join(start, all.at(at - 1)!) + fullStop);
    }
    const [method, data, ...args] = Object.hasOwn(LISTS, name) ? LISTS[name]! : [];
    return method ? sample(method, data!, args) : undefined;
  }
  function list(name: string): readonly string[] | undefined {
    if (!lists.has(name)) lists.set(name, draw(name));
    return lists.get(name);
  }
  function forms(kind: TextKindName): readonly string[] | undefined {
    if (kind === 'fullName' && putsSurnameFirst) return ['{surname} {forename}{ #}'];
    const own = LIST_OF_KIND[kind];
    if (own && !isEnglish && list(own)) return [`{${own}}{ #}`];
    if (HEADINGS.includes(kind) && list('heading')) return ['{heading}{ #}'];
    return PARAGRAPHS.includes(kind) && list('heading') ? ['{sentence} {sentence}{ #}', '{heading}{ #}'] : undefined;
  }

  let cities: readonly City[] | undefined;
  const [known] = country.cities as [City];
  const home: Country = {
    ...country,
    locale: `${language}-${country.code}`,
    get streetForm() {
      return list('localStreet') && !isEnglish ? '{localStreet}' : country.streetForm;
    },
    get phoneForm() {
      // Where we know a country well, our numbers have real area codes, and Faker's have random ones.
      const isOwn = !isEnglish && !known.position && list('localPhone')?.[0]?.startsWith(`+${country.callingCode}`);
      return isOwn ? '{phoneStart}{4}' : country.phoneForm;
    },
    get cities() {
      cities ??=
        (known.position ? undefined : citiesFrom(sample, home, known)) ??
        country.cities.map((town) => ({ ...town, country: home }));
      return cities;
    },
  };
  return { tag, fakerName, home, isNative: country.locale.startsWith(`${language}-`), putsSurnameFirst, list, forms };
}
