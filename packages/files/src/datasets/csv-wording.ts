/** What columns are called, in English and a few other languages. Values are seldom made of these words alone. */
const COLUMN_WORDS = new Set(
  `account active address age amount answer area author billing birth body brand capital category city class code color
  colour comment company contact content continent cost count country created currency customer date day department
  description domain e email employee employer end family first full gender genre given group id item job key kind label
  language last level line locale location login mail manager member message model month name nickname no note notes
  number order owner parent person phone place position postal postcode price priority product province quantity
  question rank rating region role score sex shipping size sku slug source start state status street subject summary
  supplier surname tag tags team text time title total town type unit updated url user username value vendor version
  website word year zip
  adresse anschrift beschreibung datum firma kunde land nachname ort plz preis stadt straße titel vorname
  client entreprise nom pays prénom prix société titre ville
  apellido ciudad cliente dirección empresa fecha nombre país precio
  azienda cidade città cognome endereço indirizzo nome paese achternaam adres naam plaats stad voornaam`.split(/\s+/),
);

const IDENTIFIER = /^\p{Ll}[\p{L}\d_]*$/u;
const TITLE = /^#|:|\b(19|20)\d\d\b|\b(report|export(ed)?|list|table|sheet|overview|directory|generated)\b/i;

export function isMadeOfColumnWords(cell: string): boolean {
  const words = cell.match(/\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})/gu);
  return words?.every((word) => COLUMN_WORDS.has(word.toLowerCase())) === true;
}

/** As `city`, `First Name` and `isbn_13` do. */
export function readsAsColumnName(cell: string): boolean {
  return isMadeOfColumnWords(cell) || IDENTIFIER.test(cell);
}

/** As `Sales report` and `Staff, 2024` do. */
export function readsAsTitle(cell: string): boolean {
  return !readsAsColumnName(cell) && TITLE.test(cell);
}

type Columns = readonly (readonly string[])[];

/** Whether some name is a usual one, above cells that mostly are not. */
export function hasColumnWords(header: readonly string[], columns: Columns): boolean {
  return header.some(
    (name, at) =>
      isMadeOfColumnWords(name) && 2 * columns[at]!.filter(isMadeOfColumnWords).length < columns[at]!.length,
  );
}

/** Whether the names are identifiers, and some column under them holds no such word. */
export function isWrittenDifferently(header: readonly string[], columns: Columns): boolean {
  const isLowerCase = (cell: string): boolean => /^\p{Ll}[\p{L} ]*$/u.test(cell);
  return (
    header.every((name) => IDENTIFIER.test(name)) &&
    columns.some((cells) => cells.length > 0 && !cells.some(isLowerCase))
  );
}
