import type { TableDescription } from 'holorm/browser';
import firstConfig from './config.yaml?raw';
import type { Answer, Request } from './worker.ts';

const PAGE = 12;

const element = <Kind extends HTMLElement>(id: string): Kind => document.getElementById(id) as Kind;
const [config, sql] = [element<HTMLTextAreaElement>('config'), element<HTMLTextAreaElement>('sql')];
const [tableList, first, status] = [
  element<HTMLSelectElement>('table'),
  element<HTMLInputElement>('first'),
  element('status'),
];
const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
let tables: TableDescription[] = [];

const spell = (count: number): string => count.toLocaleString('en-US');
const quote = (name: string): string => `"${name.replaceAll('"', '""')}"`;

function say(text: string, hasFailed = false): void {
  status.textContent = text;
  status.classList.toggle('failed', hasFailed);
}

/** Undefined if it failed, which the page then says. */
async function ask(request: Request): Promise<Answer | undefined> {
  const { port1, port2 } = new MessageChannel();
  say('Working…');
  worker.postMessage(request, [port2]);
  const answer = await new Promise<Answer>((resolve) => {
    port1.onmessage = ({ data }) => resolve(data);
  });
  if (answer.error) return void say(answer.error, true);
  tables = answer.tables ?? [];
  const chosen = tableList.selectedIndex < 0 ? tables.length : tableList.selectedIndex;
  tableList.replaceChildren(...tables.map(({ name }) => new Option(name)));
  tableList.selectedIndex = Math.min(chosen, tables.length - 1);
  return answer;
}

function textOf(cell: unknown): string {
  if (cell instanceof Date) return cell.toISOString().replace('T', ' ').replace('.000Z', '');
  return cell === null
    ? 'NULL'
    : typeof cell === 'object' && !(cell instanceof Uint8Array)
      ? JSON.stringify(cell)
      : String(cell);
}

/** Cells only ever become text nodes. */
function show({ rows = [], rowsComputed = 0, milliseconds = 0 }: Answer, title: string): void {
  const table = document.createElement('table');
  const line = (tag: string, cells: string[]): void =>
    table
      .insertRow()
      .append(...cells.map((textContent) => Object.assign(document.createElement(tag), { textContent })));
  line('th', Object.keys(rows[0] ?? {}));
  for (const row of rows) line('td', Object.values(row).map(textOf));
  element('rows').replaceChildren(table);
  say(`${title}, in ${milliseconds.toFixed(1)} ms. ${spell(rowsComputed)} were computed.`);
}

async function browse(from: number): Promise<void> {
  const table = tables[tableList.selectedIndex];
  if (!table) return say('The config has no tables.');
  const start = Math.max(1, Math.min(Math.floor(from) || 1, table.size - PAGE + 1));
  first.valueAsNumber = start;
  const answer = await ask({
    sql: `SELECT * FROM ${quote(table.schema)}.${quote(table.name)} LIMIT ${PAGE} OFFSET ${start - 1}`,
  });
  if (answer) show(answer, `Rows ${spell(start)} to ${spell(start + answer.rowCount! - 1)} of ${spell(table.size)}`);
}

async function apply(): Promise<void> {
  if (await ask({ config: config.value })) await browse(first.valueAsNumber);
}

async function run(): Promise<void> {
  const answer = await ask({ sql: sql.value });
  const { rowCount = 0, rows = [] } = answer ?? {};
  if (answer)
    show(
      answer,
      `${spell(rowCount)} ${rowCount === 1 ? 'row' : 'rows'}${rows.length > 0 && rows.length < rowCount ? `, of which ${rows.length} are shown` : ''}`,
    );
}

for (const [id, act] of [
  ['config-form', apply],
  ['sql-form', run],
  ['page-form', () => browse(first.valueAsNumber)],
] as const) {
  const form = element<HTMLFormElement>(id);
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    void act();
  });
  form.addEventListener(
    'keydown',
    ({ key, ctrlKey, metaKey }) => key === 'Enter' && (ctrlKey || metaKey) && form.requestSubmit(),
  );
}
tableList.addEventListener('change', () => browse(1));
element('previous').addEventListener('click', () => browse(first.valueAsNumber - PAGE));
element('next').addEventListener('click', () => browse(first.valueAsNumber + PAGE));
element('last').addEventListener('click', () => browse(Number.MAX_SAFE_INTEGER));

config.value = firstConfig;
void apply();
