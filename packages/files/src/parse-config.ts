import { ConfigError, type ConfigProblem } from '@holorm/core';
import { type Document, Lexer, LineCounter, parseAllDocuments, visit, type YAMLError } from 'yaml';
import { MAX_DATA_DEPTH, plainData, TOO_DEEP } from './plain-data.ts';
import { fileProblem } from './reading/file-problem.ts';
import { type JsonFault, parseJson } from './reading/json-text.ts';

const QUOTE = 'If this is text or a pattern, put it in single quotes.';
const INDENT = 'Indent the keys of one object equally, and put text that holds ": " in single quotes.';

const REMEDIES: Readonly<Record<string, string>> = {
  BAD_DQ_ESCAPE: 'Put the text in single quotes, where a backslash stands for itself.',
  BAD_SCALAR_START: QUOTE,
  UNEXPECTED_TOKEN: QUOTE,
  TAG_RESOLVE_FAILED: QUOTE,
  TAB_AS_INDENT: 'Indent with spaces.',
  BAD_INDENT: 'Check the indentation, and that every bracket is closed.',
  BLOCK_AS_IMPLICIT_KEY: INDENT,
  MULTILINE_IMPLICIT_KEY: INDENT,
};

/** What text picks up on its way through a web page or a word processor. */
const PASTED: readonly (readonly [sign: RegExp, cause: string])[] = [
  [/^\s*```/, 'This is a Markdown fence. Remove the line.'],
  [/(?:^ *|[:-])[\u00a0\u2007\u202f\u3000]/, 'The line has a no-break or wide space. Replace it with a plain one.'],
  [/[“”]\s*:/, 'The line has curly quotes. Replace them with straight ones.'],
];

/** Editors allow comments in JSON configs. Blanking them keeps every offset. */
function withoutComments(json: string): string {
  const blank = (token: string): string => (token[0] === '"' ? token : token.replace(/[^\n]/g, ' '));
  return json.replace(/"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g, blank);
}

/** The parser recurses, so the depth is measured on its tokens first: open brackets, or a line's indent and dashes. */
function refuseDeepNesting(text: string, file: string): void {
  let [brackets, entries, line] = [0, 0, 1];
  for (const token of new Lexer().lex(text)) {
    if (token === '[' || token === '{') brackets++;
    else if (token === ']' || token === '}') brackets--;
    else if (token === '-' || token === '?') entries++;
    else if (token === '\n') entries = 0;
    else if (entries === 0 && brackets === 0 && /^ +$/.test(token)) entries = Math.floor(token.length / 4);
    if (brackets + entries > MAX_DATA_DEPTH) throw fileProblem(`${file}:${line}`, TOO_DEEP);
    if (token.includes('\n')) line += token.split('\n').length - 1;
  }
}

/** The parser tells an open quote where it gave up on it, which is often the end of the file. */
function startOfScalar(documents: readonly Document[], end: number): number {
  let start = end;
  for (const document of documents)
    visit(document, {
      Scalar(_key, { range }) {
        if (range && range[0] < end && end <= range[1]) start = range[0];
      },
    });
  return start;
}

/** The YAML parser describes JSON's faults in its own terms, and lines later. It forgives a comma after the last member. */
function jsonFaultIn(json: string): JsonFault | undefined {
  try {
    parseJson(json.replace(/,(?=\s*[\]}])/g, ' '));
    return undefined;
  } catch (error) {
    return error as JsonFault;
  }
}

/** YAML 1.2 or JSON, as plain data whose objects know their lines. Throws a ConfigError with every syntax error. */
export function parseConfigText(text: string, file: string, warn: (problem: ConfigProblem) => void): unknown {
  const isJson = /\.jsonc?$/i.test(file);
  const source = isJson ? withoutComments(text) : text;
  refuseDeepNesting(source, file);
  const lineCounter = new LineCounter();
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line;
  const documents = parseAllDocuments(source, {
    schema: isJson ? 'json' : 'core',
    merge: false,
    intAsBigInt: true,
    uniqueKeys: false,
    prettyErrors: false,
    lineCounter,
  });

  function problemOn(line: number, cause: string): ConfigProblem {
    const written = text.slice(lineCounter.lineStarts[line - 1], lineCounter.lineStarts[line]);
    const pasted = PASTED.find(([sign]) => sign.test(written));
    return { place: `${file}:${line}`, message: `Not valid ${isJson ? 'JSON' : 'YAML'}: ${pasted?.[1] ?? cause}` };
  }
  function explain({ code, message, pos }: YAMLError): ConfigProblem {
    const start = message.startsWith('Missing closing') ? startOfScalar(documents, pos[0]) : pos[0];
    return problemOn(lineAt(start), `${message}. ${REMEDIES[code] ?? 'Check its punctuation.'}`);
  }
  // An unknown tag is only a warning to the parser, which then drops it: `!important` would become empty text.
  const faults = [...documents].flatMap(({ errors, warnings }) => [
    ...errors,
    ...warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED'),
  ]);
  const inJson = isJson && faults.length > 0 ? jsonFaultIn(source) : undefined;
  if (inJson)
    throw new ConfigError([problemOn(inJson.line, `${inJson.message}. Check the quotes, commas and brackets.`)]);
  const firstOfLine = new Map(
    faults
      .map(explain)
      .reverse()
      .map((problem) => [problem.place, problem]),
  );
  if (faults.length > 0) throw new ConfigError([...firstOfLine.values()].reverse());

  const [first, second] = [...documents]
    .map((document) => ({ line: lineAt(document.range[0]), data: plainData(document, { file, lineAt, warn }) }))
    .filter(({ data }) => data !== null);
  if (second) throw fileProblem(`${file}:${second.line}`, 'A second document starts here. Join the two into one.');
  if (typeof first?.data === 'object' && !Array.isArray(first.data)) return first.data;
  const cause = first ? 'The config must be an object' : 'The file is empty';
  throw fileProblem(`${file}:${first?.line ?? 1}`, `${cause}. Example: { "schemas": [{ "name": "shop" }] }`);
}
