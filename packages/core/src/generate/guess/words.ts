/** `billingZIPCode`, `billing_zip_code` and `Billing Zip Code` all give billing, zip and code. */
export function wordsIn(name: string): string[] {
  // Unicode's classes take a millisecond to compile.
  const pattern = /^[ -~]*$/.test(name)
    ? /[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g
    : /\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+|\d+/gu;
  return (name.match(pattern) ?? []).map((word) => word.toLowerCase());
}

export function singular(word: string): string {
  if (word === 'people') return 'person';
  return word.replace(/ies$/, 'y').replace(/(?<=ss|x|ch|sh|atus)es$|(?<![su])s$/, '');
}

/** The words of a table's or an entity's name, without those that say only that it is one. */
export function subjectIn(name: string): string[] {
  const words = wordsIn(name.replace(/^.*\./, '')).filter((word) => !/^(entity|model|table|tbl|\d+)$/.test(word));
  return words.map((word, at) => (at === words.length - 1 ? singular(word) : word));
}
