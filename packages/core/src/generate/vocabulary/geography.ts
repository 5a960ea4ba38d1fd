/** A country, its code, currency, locale and some of its cities, each with its region. */
const COUNTRIES = `
  Argentina AR ARS es-AR: Buenos Aires, Mendoza, Rosario/Santa Fe
  Australia AU AUD en-AU: Sydney/New South Wales, Melbourne/Victoria, Brisbane/Queensland
  Austria AT EUR de-AT: Vienna, Graz/Styria, Innsbruck/Tyrol
  Brazil BR BRL pt-BR: São Paulo, Rio de Janeiro, Salvador/Bahia
  Canada CA CAD en-CA: Toronto/Ontario, Montreal/Quebec, Vancouver/British Columbia
  Denmark DK DKK da-DK: Copenhagen/Capital Region, Aarhus/Central Denmark, Aalborg/North Denmark
  France FR EUR fr-FR: Paris/Île-de-France, Toulouse/Occitanie, Rennes/Brittany
  Germany DE EUR de-DE: Berlin, Munich/Bavaria, Frankfurt/Hesse
  India IN INR hi-IN: Mumbai/Maharashtra, Bengaluru/Karnataka, Chennai/Tamil Nadu
  Ireland IE EUR en-IE: Dublin/Leinster, Cork/Munster, Galway/Connacht
  Italy IT EUR it-IT: Rome/Lazio, Milan/Lombardy, Naples/Campania
  Japan JP JPY ja-JP: Tokyo, Osaka, Sapporo/Hokkaido
  Kenya KE KES en-KE: Nairobi, Mombasa, Kisumu
  Mexico MX MXN es-MX: Mexico City, Guadalajara/Jalisco, Monterrey/Nuevo León
  Netherlands NL EUR nl-NL: Amsterdam/North Holland, Rotterdam/South Holland, Utrecht
  New Zealand NZ NZD en-NZ: Auckland, Wellington, Christchurch/Canterbury
  Poland PL PLN pl-PL: Warsaw/Masovia, Kraków/Lesser Poland, Gdańsk/Pomerania
  Portugal PT EUR pt-PT: Lisbon, Porto, Braga
  South Africa ZA ZAR en-ZA: Johannesburg/Gauteng, Cape Town/Western Cape, Durban/KwaZulu-Natal
  Spain ES EUR es-ES: Madrid, Barcelona/Catalonia, Seville/Andalusia
  Sweden SE SEK sv-SE: Stockholm, Malmö/Skåne, Uppsala
  Switzerland CH CHF de-CH: Zurich, Geneva, Bern
  United Kingdom GB GBP en-GB: London/England, Edinburgh/Scotland, Cardiff/Wales
  United States US USD en-US: Chicago/Illinois, Austin/Texas, Seattle/Washington`;

export type PlaceKind = 'country' | 'countryCode' | 'currency' | 'locale' | 'city' | 'region';

export type Town = Readonly<Record<PlaceKind, string>>;

let all: Town[] | undefined;

export function towns(): readonly Town[] {
  all ??= [...COUNTRIES.matchAll(/(\S.*) (\w+) (\w+) (\S+): (.*)/g)].flatMap(
    ([, country, countryCode, currency, locale, cities]) =>
      cities!.split(', ').map((entry) => {
        const [city, region = city] = entry.split('/');
        return { country, countryCode, currency, locale, city, region } as Town;
      }),
  );
  return all;
}
