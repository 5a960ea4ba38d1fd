import * as fc from 'fast-check';
import { maybe, mix, oneOf, quoted, several, whole } from './pieces.ts';

const text = quoted(several(fc.constantFrom('a', 'b', 'A', ' ', 'é', '😀', '%', '\\', ',', "'"), 0, 6));
const subject = quoted(several(fc.constantFrom('a', 'a', 'b', 'b', 'c', 'A', '1', ' ', '\n'), 0, 8));

const { regex } = fc.letrec<{ regex: string; atom: string }>((tie) => ({
  atom: fc.oneof(
    { maxDepth: 2 },
    { arbitrary: oneOf(String.raw`a a b b c . [ab] [^a] \w \d \s \W [[:upper:]]`), weight: 3 },
    mix`(${tie('regex')})`,
    mix`(?:${tie('regex')})`,
  ),
  regex: several(
    several(
      fc.oneof(
        { arbitrary: mix`${tie('atom')}${maybe(oneOf('* + ? * + *? +? ?? {2} {1,2} {0,2}? {1,}'))}`, weight: 9 },
        oneOf(String.raw`^ $ \y \m (?=a) (?<!b)`),
      ),
      1,
      3,
    ),
    1,
    2,
    '|',
  ),
}));
const flags = quoted(maybe(oneOf('i n')));
const noise = quoted(several(oneOf(String.raw`a b ( ) [ ] { } 1 , ^ $ - * + ? | \ . : (?: \d [:alpha:]`), 1, 6));

const word = oneOf('cat cats the running Dogs a of state art café naïve it s com org www html x I');
const glue = fc.constantFrom(
  ' ',
  ' ',
  ' ',
  ' ',
  ', ',
  '. ',
  '-',
  '.',
  '/',
  '@',
  '_',
  "'",
  ': ',
  ' (',
  ') ',
  '! ',
  ' - ',
  '+',
  '&',
  '... ',
  '?',
  '=',
  ':',
);
const prose = quoted(
  several(
    mix`${fc.oneof({ arbitrary: word, weight: 4 }, whole(0, 120), oneOf('v2 3d 1e5 http:// <b> </p> &lt;'))}${glue}`,
    1,
    6,
  ),
);
const lexeme = oneOf('a b c cat the');
const { query } = fc.letrec<{ query: string }>((tie) => ({
  query: fc.oneof(
    { maxDepth: 3 },
    mix`${lexeme}${maybe(oneOf(':* :A'))}`,
    mix`(${tie('query')} ${oneOf('& | <-> <-> <2>')} ${tie('query')})`,
    mix`!${tie('query')}`,
  ),
}));
const vector = mix`${quoted(several(mix`${lexeme}:${whole(1, 5)}${maybe(oneOf('A B'))}`, 0, 6, ' '))}::tsvector`;

export const TEXT = {
  strings: fc.oneof(
    mix`${oneOf('left right repeat lpad substr')}(${text}, ${whole(-4, 8)})`,
    mix`${oneOf('strpos btrim ltrim rtrim string_to_array starts_with')}(${text}, ${text})`,
    mix`${oneOf('replace translate concat_ws')}(${text}, ${text}, ${text})`,
    mix`${oneOf('initcap upper lower reverse length quote_literal quote_ident md5 hashtext')}(${text})`,
    mix`overlay(${text} placing ${text} from ${whole(-1, 7)} for ${whole(-2, 4)})`,
    mix`split_part(${text}, ${text}, ${whole(-3, 3)})`,
  ),
  LIKE: mix`${text} ${oneOf('LIKE ILIKE')} ${quoted(several(oneOf('a b A é % % _ _ \\ !'), 0, 5))}${maybe(fc.constant(" ESCAPE '!'"))}`,
  'SIMILAR TO': mix`${subject} SIMILAR TO ${quoted(several(oneOf(String.raw`a b % % _ (a|b) [a-c] [^a%] * + ? . \d`), 0, 4))}`,
  'regular expressions': fc.oneof(
    mix`${subject} ${oneOf('~ ~*')} ${quoted(regex)}`,
    mix`regexp_match(${subject}, ${quoted(regex)}, ${flags})`,
    mix`regexp_replace(${subject}, ${quoted(regex)}, '<\&|\1>', 'g')`,
    mix`regexp_split_to_array(${subject}, ${quoted(regex)}, ${flags})`,
  ),
  'damaged regular expressions': mix`${subject} ~ ${noise}`,
  'parsing documents': mix`to_tsvector('${oneOf('simple english')}', ${prose})`,
  'parsing queries': fc.oneof(
    mix`to_tsquery('english', ${quoted(query)})`,
    mix`${oneOf('plainto_tsquery phraseto_tsquery')}('english', ${prose})`,
    mix`websearch_to_tsquery('english', ${quoted(several(fc.oneof(word, fc.constantFrom(' ', ' ', ' ', '"', '-', ' or ', ' -', ':', '&', '(')), 1, 9))})`,
  ),
  matching: mix`${vector} @@ ${quoted(query)}`,
  // Builds of the server differ in a rank's last digit.
  ranking: mix`round(ts_rank(${vector}, ${quoted(query.map((q) => q.replace(/:./g, '')))}, ${oneOf('0 0 1 2 8 16 32')})::float8::numeric, 4)`,
};
