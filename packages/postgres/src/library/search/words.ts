import { countBytes, DatabaseError, lowerCase, unsupported } from '@holorm/core';
import { stem } from 'porter2';

/** A piece of text that takes one position. Only words of letters are stemmed or dropped as stop words. */
interface Token {
  readonly text: string;
  readonly isWord: boolean;
}

const MAX_WORD_BYTES = 2046;

const STOP_WORDS = ` a about above after again against all am an and any are as at be because been before being below between both but by
 can did do does doing don down during each few for from further had has have having he her here hers herself him himself his how i if in
 into is it its itself just me more most my myself no nor not now of off on once only or other our ours ourselves out over own s same she
 should so some such t than that the their theirs them themselves then there these they this those through to too under until up very was
 we were what when where which while who whom why will with you your yours yourself yourselves `;

let stopWords: Set<string> | undefined;
let grammar: RegExp | undefined;

/** The server's default parser, as the alternatives that it tries at the start of each token, in its order. */
function buildGrammar(): RegExp {
  const letter = String.raw`\p{Alphabetic}`;
  const inWord = String.raw`[${letter}\p{Mn}\p{Me}\d]`;
  const word = String.raw`\d*${letter}${inWord}*`;
  const labels = String.raw`[A-Za-z\d]+(?:[._-][A-Za-z\d]+)*`;
  const host = String.raw`${labels}\.[A-Za-z]{2,}(?![A-Za-z\d])(?::\d+)?`;
  const exponent = String.raw`[eE][-+]?\d+`;
  const segment = String.raw`\w[\w-]*(?:\.\w[\w-]*)*`;
  const alternatives = [
    String.raw`(?<markup></?[A-Za-z][\w:.-]*(?:\s(?:[\w\s=#/:.&?%~-]|"[^"\\]*"|'[^'\\]*')*)?/?>|&(?:[A-Za-z:_][\w:.-]*|#\d+|#[xX][\da-fA-F]+);|[A-Za-z]+://)`,
    String.raw`(?<scientific>[-+]?\d+${exponent})`,
    String.raw`(?<email>(?:${labels}|(?=${inWord}*\d)${word})@(?!\d+${exponent})${host})`,
    String.raw`(?<host>${host})(?<path>/[!#-;=?-[\]_a-z~]+)?`,
    String.raw`(?<number>\d+(?:\.\d+){2,}|[-+]?\d+\.\d+(?!\d|\.\d)(?:${exponent})?)`,
    String.raw`(?<file>(?:(?:[A-Za-z]+|(?=${inWord}*\d)${word})\.${segment}(?:/${segment})*)|(?:[A-Za-z]+|\d+|(?=${inWord}*\d)${word})?(?:/${segment})+)`,
    `(?<compound>${word}(?:-${word})+)`,
    `(?<word>${word})`,
    String.raw`(?<integer>[-+]?\d+(?!\d|\.\d+\.\d))`,
  ];
  return new RegExp(alternatives.join('|'), 'gu');
}

/** Shapes for which the server's parser has rules of its own that are not followed here. */
const UNREAD =
  /\d[\p{Mn}\p{Me}]|[&<][\w:./-]*[^\0-\x7f][^\s<&]*[;>]|<[!?:_]|<(?:script|style)\b|\/[.~]|~[\w/]|\.\/|(?:^|[^\s.])\.\.(?:\s|$)/iu;

function tokenize(text: string): Token[] {
  const unread = UNREAD.exec(text)?.[0];
  if (unread) throw unsupported(`full-text parsing of "${unread}" in a text`);
  grammar ??= buildGrammar();
  const tokens: Token[] = [];
  const addPart = (part: string): number => tokens.push({ text: part, isWord: !/\d/.test(part) });
  let compoundEnd = -1;
  for (const { 0: whole, groups = {}, index } of text.matchAll(grammar)) {
    if (groups.markup) continue;
    if (groups.word) addPart(whole);
    else if (groups.compound) {
      for (const part of [whole, ...whole.split('-')]) addPart(part);
      compoundEnd = index + whole.length;
    } else {
      const pieces = groups.path
        ? [whole, groups.host!, groups.path]
        : [index === compoundEnd ? whole.replace(/^-/, '') : whole];
      for (const piece of pieces) tokens.push({ text: piece, isWord: false });
    }
  }
  return tokens.filter((token) => countBytes(token.text) <= MAX_WORD_BYTES);
}

export type SearchConfiguration = 'simple' | 'english';

const LANGUAGES =
  /^(?:arabic|armenian|basque|catalan|danish|dutch|estonian|finnish|french|german|greek|hindi|hungarian|indonesian|irish|italian|lithuanian|nepali|norwegian|portuguese|romanian|russian|serbian|spanish|swedish|tamil|turkish|yiddish)$/;

export function configurationNamed(written: string): SearchConfiguration {
  const name = written.toLowerCase().replace(/^pg_catalog\./, '');
  if (name === 'simple' || name === 'english') return name;
  if (LANGUAGES.test(name)) throw unsupported(`the text search configuration "${name}"`, 'Use simple or english.');
  throw new DatabaseError('42704', `text search configuration "${name}" does not exist`);
}

/** One entry for each position, from the first. A stop word keeps its position and has no lexeme. */
export function lexemesOf(configuration: SearchConfiguration, text: string): (string | undefined)[] {
  stopWords ??= new Set(STOP_WORDS.trim().split(/\s+/));
  return tokenize(text).map((token) => {
    const word = lowerCase(token.text);
    if (configuration === 'simple' || !token.isWord) return word;
    return stopWords!.has(word) ? undefined : stem(word);
  });
}
