import type { RootSettings } from '../../config/config.ts';
import type { ConfigProblem, Problems } from '../../config/config-error.ts';
import { guessValues } from '../../guess/guess-values.ts';
import type { GeneratorHost } from '../../spec/host.ts';
import type { TableSpec } from '../../spec/specs.ts';
import { shareCurrency } from './currency.ts';
import { relateFiles } from './files.ts';
import { allowFractions } from './fractions.ts';
import { guessColumn } from './guess-column.ts';
import { languageOf, passLocaleToFaker } from './locale.ts';
import { fillLookup } from './lookups.ts';
import type { WordContext } from './notes.ts';
import { fillPasswords, unusedPasswordWarnings } from './passwords.ts';
import { relatePeople } from './people.ts';
import { relateAddresses } from './places.ts';
import { checkTemplateFields } from './template-fields.ts';
import { ENGLISH, type Language } from './vocabulary/language.ts';

/** The tables behind a config's JSON columns share its language. */
const languages = new WeakMap<RootSettings, Language>();

function languageFor(config: RootSettings, host: GeneratorHost): Language {
  if (config.locale === undefined) return ENGLISH;
  if (!languages.has(config)) languages.set(config, languageOf(config.locale, config.place.at('locale'), host));
  return languages.get(config)!;
}

/** Gives values to the columns that have no hint, and makes those that describe one thing agree. Returns any warnings. */
export function guessWords(
  tables: readonly TableSpec[],
  config: RootSettings,
  host: GeneratorHost,
  problems: Problems,
): ConfigProblem[] {
  const context: WordContext = { language: languageFor(config, host), notes: new Map() };
  guessValues(tables, problems, {
    guess(column) {
      guessColumn(column, context);
      allowFractions(column);
      passLocaleToFaker(column, context.language);
    },
    relate(table) {
      fillLookup(table, context);
      relatePeople(table, context);
      relateAddresses(table, context);
      relateFiles(table, context);
      problems.attempt(() => fillPasswords(table, config.password, context));
    },
  });
  shareCurrency(tables, context);
  for (const { columns } of tables) for (const column of columns) problems.attempt(() => checkTemplateFields(column));
  return config.password === undefined ? [] : unusedPasswordWarnings(tables, config.place.at('password'));
}
