/** As deep as a json or jsonb value may be. */
const DEEPEST_JSON = 2000;

/** Why some text is no JSON that we read. The message is a clause: "a comma or ] must come here, not 'x'". */
export class JsonFault extends Error {
  readonly line: number;

  constructor(message: string, text: string, offset: number) {
    super(message);
    this.line = 1;
    for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) this.line++;
  }
}

const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?(?![\w.])|(?:true|false|null)\b/y;
const SPACE = /[ \t\r\n]*/y;
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids them in strings
const SPECIAL = /["\\\x00-\x1f]/g;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** Finds the first fault, without recursion. JSON.parse gives no position for many, and none in other engines. */
class JsonChecker {
  readonly #text: string;
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  check(): void {
    const closers: string[] = [];
    do {
      if (closers.at(-1) === '}') this.#key();
      const closer = this.#accept('[') ? ']' : this.#accept('{') ? '}' : undefined;
      if (closer && closers.length >= DEEPEST_JSON)
        throw this.#fault(`it nests more than ${DEEPEST_JSON.toLocaleString('en-US')} levels deep`);
      if (closer && !this.#accept(closer)) {
        closers.push(closer);
        continue;
      }
      if (!closer && !this.#string() && !this.#skip(SCALAR)) throw this.#expected('a value');
      while (closers.length > 0 && !this.#accept(',')) {
        if (!this.#accept(closers.at(-1)!)) throw this.#expected(`a comma or ${closers.at(-1)}`);
        closers.pop();
      }
    } while (closers.length > 0);
    this.#skip(SPACE);
    if (this.#at < this.#text.length) throw this.#expected('the end');
  }

  #key(): void {
    if (!this.#string()) throw this.#expected('a key in double quotes');
    if (!this.#accept(':')) throw this.#expected('a colon');
  }

  #string(): boolean {
    if (!this.#accept('"')) return false;
    for (;;) {
      SPECIAL.lastIndex = this.#at;
      this.#at = SPECIAL.exec(this.#text)?.index ?? this.#text.length;
      const found = this.#text[this.#at];
      if (found === '"') return this.#accept('"');
      if (found === undefined) throw this.#fault('it is cut short inside a string');
      if (found === '\n') throw this.#fault('a string is not closed on its line');
      if (found !== '\\')
        throw this.#fault(`a string holds a control character, where ${JSON.stringify(found)} would do`);
      if (!this.#skip(ESCAPE)) throw this.#fault('a backslash in a string must be doubled');
    }
  }

  #accept(mark: string): boolean {
    this.#skip(SPACE);
    const isThere = this.#text[this.#at] === mark;
    if (isThere) this.#at++;
    return isThere;
  }

  #skip(form: RegExp): boolean {
    form.lastIndex = this.#at;
    const isThere = form.test(this.#text);
    if (isThere) this.#at = form.lastIndex;
    return isThere;
  }

  #expected(wanted: string): JsonFault {
    const [found] = /^(?:[\w.+-]+|[\s\S])/u.exec(this.#text.slice(this.#at, this.#at + 30)) ?? [];
    if (found === undefined) {
      this.#at = this.#text.trimEnd().length;
      return this.#fault(`it is cut short where ${wanted} must come`);
    }
    const code = `U+${found.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
    return this.#fault(`${wanted} must come in the place of ${/[\p{Z}\p{C}]/u.test(found) ? code : `'${found}'`}`);
  }

  #fault(message: string): JsonFault {
    return new JsonFault(message, this.#text, this.#at);
  }
}

/** O(length), and quicker than the checker. It leaves the strings out as far as the text is well formed. */
function nestsTooDeep(text: string): boolean {
  let [depth, isInString] = [0, false];
  for (let at = 0; at < text.length && depth <= DEEPEST_JSON; at++) {
    const code = text.charCodeAt(at);
    if (code === 0x22) isInString = !isInString;
    else if (isInString) at += Number(code === 0x5c);
    else if (code === 0x5b || code === 0x7b) depth++;
    else if (code === 0x5d || code === 0x7d) depth--;
  }
  return depth > DEEPEST_JSON;
}

/** `JSON.parse`, which throws a JsonFault for bad syntax, and for nesting that later steps could not walk. */
export function parseJson(text: string, reviver?: Parameters<typeof JSON.parse>[1]): unknown {
  if (text.length > DEEPEST_JSON && nestsTooDeep(text)) new JsonChecker(text).check();
  try {
    return JSON.parse(text, reviver);
  } catch (error) {
    new JsonChecker(text).check();
    throw error;
  }
}
