import { type CodeRange, type Pattern, PatternError, without } from './pattern.ts';

const OPEN_REPEATS = 12;
const OPEN_GROUP_REPEATS = 3;
const MOST_NESTING = 100;
const MOST_STEPS = 4_000_000;

const PRINTABLE: readonly CodeRange[] = [[0x20, 0x7e]];
/** NUL and the surrogates, which no text can hold. */
const UNSTORABLE: readonly CodeRange[] = [
  [0, 0],
  [0xd800, 0xdfff],
];
const CLASSES: Readonly<Record<string, string>> = { d: '09', w: '09AZ__az', s: '  ' };
const CONTROLS: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', f: '\f', v: '\v', b: '\b', 0: '\0' };
const POSIX_CLASSES: ReadonlyMap<string, string> = new Map([
  ['lower', 'az'],
  ['upper', 'AZ'],
  ['alpha', 'AZaz'],
  ['digit', '09'],
  ['alnum', '09AZaz'],
  ['xdigit', '09AFaf'],
]);
const EMPTY: Pattern = { kind: 'sequence', parts: [] };

const single = (code: number): CodeRange[] => [[code, code]];

/** From pairs of first and last characters. */
function spansOf(pairs: string): CodeRange[] {
  return Array.from({ length: pairs.length / 2 }, (_, i) => [pairs.charCodeAt(2 * i), pairs.charCodeAt(2 * i + 1)]);
}

/** The count of parts once every repetition is written out. */
function stepsIn(pattern: Pattern): number {
  if ('parts' in pattern) return pattern.parts.reduce((sum, part) => sum + stepsIn(part), 1);
  return 'body' in pattern ? 1 + (pattern.kind === 'repeat' ? pattern.most : 1) * stepsIn(pattern.body) : 1;
}

/** Reads JavaScript's syntax, in which any punctuation may be escaped. O(length). */
export function parsePattern(source: string): Pattern {
  let at = 0;
  const groups = new Set<string>();
  let groupCount = 0;
  let depth = 0;

  const fail = (problem: string): never => {
    throw new PatternError(
      `${problem}, near character ${Math.min(at + 1, source.length)}. Mend it, or write \\ before a character that stands for itself`,
    );
  };

  /** `token` must be sticky. */
  function take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = at;
    const match = token.exec(source);
    if (match) at = token.lastIndex;
    return match;
  }

  function readChoice(): Pattern {
    const parts = [readSequence()];
    while (take(/\|/y)) parts.push(readSequence());
    return parts.length === 1 ? parts[0]! : { kind: 'choice', parts };
  }

  function readSequence(): Pattern {
    const parts: Pattern[] = [];
    while (at < source.length && source[at] !== '|' && source[at] !== ')') parts.push(readRepeat(readAtom()));
    return { kind: 'sequence', parts };
  }

  function readRepeat(body: Pattern): Pattern {
    const match = take(/(?:([*+?])|\{(\d+)(,(\d*))?\})[?+]?/y);
    if (!match) return body;
    const [, sign, from, comma, to] = match;
    const least = sign ? Number(sign === '+') : Number(from);
    const open = Math.max(least, body.kind === 'group' ? OPEN_GROUP_REPEATS : OPEN_REPEATS);
    const most = sign === '?' ? 1 : sign || to === '' ? open : comma ? Number(to) : least;

    return most < least ? fail(`repeats from ${least} down to ${most}`) : { kind: 'repeat', body, least, most };
  }

  function readAtom(): Pattern {
    if (take(/[$^]/y)) return EMPTY;
    if (take(/\(/y)) return readGroup();
    if (take(/\\[bB]/y)) return { kind: 'assertion' };
    if (take(/(?=[*+?]|\{\d+(,\d*)?\})/y)) fail('has nothing to repeat');
    const reference = take(/\\(?:([1-9]\d*)|k<(\w+)>)/y);
    if (reference) {
      const name = reference[1] ?? reference[2]!;
      return groups.has(name) ? { kind: 'backreference', name } : fail(`refers to a group ${name} that it lacks`);
    }
    const spans = without(take(/\./y) ? PRINTABLE : take(/\[/y) ? readClass() : readCharacters(), UNSTORABLE);
    return spans.length > 0 ? { kind: 'characters', spans } : fail('has a class with no usable character');
  }

  function readGroup(): Pattern {
    const looksAround = take(/\?<?[=!]/y);
    const opening = looksAround ?? take(/\?(?::|<(\w+)>)/y);
    if (!opening && source[at] === '?') fail('has inline flags, which are not supported');
    const names = !opening ? [String(++groupCount)] : opening[1] ? [String(++groupCount), opening[1]] : [];
    if (++depth > MOST_NESTING) fail(`nests more than ${MOST_NESTING} groups`);
    const body = readChoice();
    depth--;
    if (!take(/\)/y)) fail("has a '(' that is never closed");
    for (const name of names) groups.add(name);
    return looksAround ? { kind: 'assertion' } : { kind: 'group', body, names };
  }

  function readClass(): CodeRange[] {
    const negated = take(/\^/y);
    const spans: CodeRange[] = [];
    while (!take(/\]/y)) {
      if (at >= source.length) fail("has a '[' that is never closed");
      if (take(/(?=&&)/y)) fail('intersects classes with &&, which is not supported');
      const posix = take(/\[:(\w+):\]/y);
      const from = posix ? readNamedClass(posix[1]!) : readCharacters();
      if (from.length === 1 && from[0]![0] === from[0]![1] && take(/-(?=[^\]])(?!\\[dws])/iy)) {
        const [first, last] = [from[0]![0], readCharacters()[0]![1]];
        spans.push(first <= last ? [first, last] : fail('has a range that runs backwards'));
      } else spans.push(...from);
    }
    return negated ? without(PRINTABLE, spans) : spans;
  }

  function readNamedClass(name: string): CodeRange[] {
    return spansOf(POSIX_CLASSES.get(name.toLowerCase()) ?? fail(`has the class '${name}', which is not supported`));
  }

  function readCharacters(): readonly CodeRange[] {
    if (!take(/\\/y)) return single(take(/./suy)![0].codePointAt(0)!);
    const coded = take(/x([\da-fA-F]{2})|u([\da-fA-F]{4})|u\{((?:10|[\da-fA-F])?[\da-fA-F]{1,4})\}/y);
    if (coded) return single(Number.parseInt(coded[1] ?? coded[2] ?? coded[3]!, 16));
    const named = take(/p\{([^}]*)\}/y);
    if (named) return readNamedClass(named[1]!);
    const letter = take(/./suy)?.[0] ?? fail('ends in a backslash');
    if (!/[a-zA-Z\d]/.test(letter)) return single(letter.codePointAt(0)!);
    const pairs = CLASSES[letter.toLowerCase()];
    if (pairs) return letter in CLASSES ? spansOf(pairs) : without(PRINTABLE, spansOf(pairs));
    return single((CONTROLS[letter] ?? fail(`has the unknown escape \\${letter}`)).charCodeAt(0));
  }

  const pattern = readChoice();
  if (!(stepsIn(pattern) <= MOST_STEPS)) throw new PatternError('repeats millions of times. Shorten it');
  return at < source.length ? fail("has a ')' that closes nothing") : pattern;
}
