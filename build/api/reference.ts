import type { Declaration, Documented, EntryPoint, Member } from './declarations.ts';
import { formatted } from './format.ts';

export const REFERENCE_FOLDER = 'docs/api';

const NOTICE = '<!-- `pnpm api` generates this page from the comments in the source. Edit those, not this. -->';

const PURPOSES: Readonly<Record<string, string>> = {
  holorm: 'Opens a database from a config, and has the types of configs, plugins and errors.',
  'holorm/decorators': 'Puts hints on entities and their properties.',
  'holorm/typeorm': 'Makes a mock from the options and entities of TypeORM.',
  'holorm/mikro-orm': 'Makes a mock from the config and entities of MikroORM.',
  'holorm/pg': 'Stands in for the `pg` module.',
  'holorm/seed': 'Copies rows into real databases and files, and describes a real database as a config.',
  'holorm/prepare': "Fetches a language model's answers for `llm` columns.",
  'holorm/server': 'Serves a database to any PostgreSQL client.',
  'holorm/browser': 'Opens a database in a browser.',
};

const SECTIONS = { Functions: ['function'], Classes: ['class'], Types: ['interface', 'type'] };

const fileOf = (entry: EntryPoint): string => `${entry.name.split('/').at(-1)}.md`;
const paragraphs = (...texts: readonly string[]): string => texts.filter(Boolean).join('\n\n');
const code = (text: string): string => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);

/** The pages of the API reference, by file name: an index, and one for each entry point. */
export function referencePages(entries: readonly EntryPoint[]): Map<string, string> {
  const pages = entries.map((entry) => [fileOf(entry), new Page(entry, entries).text()] as const);
  return new Map(
    [['README.md', index(entries)] as const, ...pages].map(([file, text]) => [
      file,
      formatted(`${REFERENCE_FOLDER}/${file}`, text),
    ]),
  );
}

function index(entries: readonly EntryPoint[]): string {
  const items = entries.map((entry) => `- [${code(entry.name)}](${fileOf(entry)}): ${purposeOf(entry)}`);
  return paragraphs(
    '# API reference',
    NOTICE,
    'Each entry point has a page, with the same text that your editor shows when you hover over a name.',
    items.join('\n'),
    'A config takes a word such as `counter` in upper case too, which these pages leave out. Examples of config keys are written as in a YAML file.',
    '[Errors](../errors.md) explains each error code, and [Command line](../command-line.md) each command.',
  );
}

function purposeOf({ name }: EntryPoint): string {
  if (!PURPOSES[name]) throw new Error(`Say what ${name} is for in PURPOSES, in ${import.meta.filename}.`);
  return PURPOSES[name];
}

class Page {
  readonly #entry: EntryPoint;
  readonly #entries: readonly EntryPoint[];

  constructor(entry: EntryPoint, entries: readonly EntryPoint[]) {
    this.#entry = entry;
    this.#entries = entries;
  }

  text(): string {
    const { name, exports } = this.#entry;
    const own = exports.filter((declaration) => this.#homeOf(declaration) === this.#entry);
    const shared = exports.filter((declaration) => !own.includes(declaration)).map(({ name }) => this.#link(name));
    const sections = Object.entries(SECTIONS).flatMap(([title, kinds]) => {
      const listed = own.filter(({ kind }) => kinds.includes(kind));
      return listed.length > 0 ? [`## ${title}`, ...listed.map((declaration) => this.#declaration(declaration))] : [];
    });
    const others = shared.length > 0 ? `It also exports ${shared.join(', ')}.` : '';
    return paragraphs(`# ${code(name)}`, NOTICE, purposeOf(this.#entry), others, ...sections);
  }

  /** What several entry points export is described on the first one's page. */
  #homeOf({ name, text }: Declaration): EntryPoint | undefined {
    return this.#entries.find(({ exports }) => exports.some((other) => other.name === name && other.text === text));
  }

  #link(name: string): string | undefined {
    const declaration = [this.#entry, ...this.#entries]
      .flatMap(({ exports }) => exports)
      .find((other) => other.name === name);
    const home = declaration && this.#homeOf(declaration);
    return home && `[${code(name)}](${home === this.#entry ? '' : fileOf(home)}#${name.toLowerCase()})`;
  }

  #declaration(declaration: Declaration): string {
    const { kind, name, signatures, members, tags } = declaration;
    const inherited = Map.groupBy(
      members,
      ({ declaredIn }) => (declaredIn && declaredIn !== name && this.#link(declaredIn)) || '',
    );
    const own = inherited.get('') ?? [];
    inherited.delete('');
    const mentioned = new Set(
      [declaration, ...own]
        .flatMap(signaturesIn)
        .join(' ')
        .match(/\b[A-Z]\w+/g),
    );
    const links = [...mentioned].flatMap((other) => (other !== name && this.#link(other)) || []);
    return paragraphs(
      `### ${code(name)}`,
      ['```ts', ...signatures.map((signature) => `${kind} ${name}${shorten(signature)}`), '```'].join('\n'),
      describe(declaration),
      ...tags.filter((tag) => tag.name === 'example').map((tag) => tag.text!.trim()),
      own.map((member) => listItem(member, '')).join('\n'),
      ...[...inherited].map(([link, list]) => `From ${link} it has ${list.map(({ name }) => code(name)).join(', ')}.`),
      links.length > 0 ? `See ${links.join(', ')}.` : '',
    );
  }
}

/** Those of a declaration's own heading, or of a member and all that is nested in it. */
function signaturesIn(item: Declaration | Member): string[] {
  return [...item.signatures, ...('kind' in item ? [] : item.members.flatMap(signaturesIn))];
}

function listItem(member: Member, indent: string): string {
  const name = `${member.isProtected ? 'protected ' : ''}${member.name}`;
  const [first, ...overloads] = member.signatures.map((signature) => code(name + shorten(signature)));
  const text = describe(member).replace(/\s+/g, ' ');
  const lines = [`${indent}- ${first}`, ...[...overloads, text].filter(Boolean).map((line) => `${indent}  ${line}`)];
  return [lines.join('\\\n'), ...member.members.map((nested) => listItem(nested, `${indent}  `))].join('\n');
}

function describe({ text, tags }: Documented): string {
  const notes = tags.filter(({ name }) => name !== 'example');
  return paragraphs(text, ...notes.map(({ name, text }) => `**${name[0]!.toUpperCase()}${name.slice(1)}.** ${text}`));
}

/** Leaves out the upper-case twins of a config's words, and the `undefined` of what is optional anyway. */
function shorten(signature: string): string {
  const words = signature.match(/'[^']+'/g) ?? [];
  const isTwin = (word: string): boolean => words.some((other) => other !== word && other.toUpperCase() === word);
  const short = signature.replace(/('[^']+') \| /g, (whole, word) => (isTwin(word) ? '' : whole));
  return short.startsWith('?') ? short.replace(/ \| undefined$/, '') : short;
}
