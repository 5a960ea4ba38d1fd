import { once } from 'node:events';
import { appendFileSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { Worker } from 'node:worker_threads';
import type { Overrides } from '../source/source.ts';
import type { Reply, WorkerSetup } from './worker.ts';

const KEPT_LINES = 1000;
const MARKS = { idle: '', transaction: '*', failed: '!' };
const KEYWORDS =
  'SELECT FROM WHERE GROUP HAVING ORDER LIMIT OFFSET JOIN LEFT DISTINCT INSERT INTO VALUES UPDATE DELETE RETURNING EXPLAIN ANALYZE BEGIN COMMIT ROLLBACK'.split(
    ' ',
  );

const historyFile = (): string => process.env.HOLORM_HISTORY ?? join(homedir(), '.holorm_history');

/** Newest first. A history that can't be read or written is no reason to stop. */
function readHistory(): string[] {
  try {
    return readFileSync(historyFile(), 'utf8').split('\n').filter(Boolean).reverse().slice(0, KEPT_LINES);
  } catch {
    return [];
  }
}

function remember(line: string): void {
  try {
    if (line.trim() !== '') appendFileSync(historyFile(), `${line}\n`, { mode: 0o600 });
  } catch {}
}

function complete(line: string, names: readonly string[]): [string[], string] {
  const start = /"?[\p{L}\d_]*$/u.exec(line)![0];
  const keywords =
    start === '' ? [] : KEYWORDS.map((word) => (start === start.toLowerCase() ? word.toLowerCase() : word));
  return [[...names, ...keywords].filter((word) => word.startsWith(start)), start];
}

export async function repl(source: string, overrides: Overrides, script: URL): Promise<void> {
  const assignment: WorkerSetup = { source, overrides, interrupted: new Int32Array(new SharedArrayBuffer(4)) };
  const worker = new Worker(script, { workerData: assignment });
  const isTerminal = process.stdin.isTTY && process.stdout.isTTY;
  let [reply] = (await once(worker, 'message')) as [Reply];
  let [pending, isBusy] = ['', false];
  const show = (): void => {
    if (reply.output) console.log(reply.output);
    if (reply.error) console.error(reply.error);
    if (reply.error && (!isTerminal || !reply.status)) process.exitCode = reply.exitCode;
  };
  async function send(text: string, isLast: boolean): Promise<void> {
    Atomics.store(assignment.interrupted, 0, 0);
    isBusy = true;
    worker.postMessage({ text, isLast });
    [reply] = await once(worker, 'message');
    [pending, isBusy] = [reply.isUnfinished ? `${text}\n` : '', false];
    show();
  }
  show();
  if (reply.error) return;

  const lines = createInterface({
    input: process.stdin,
    output: isTerminal ? process.stdout : undefined,
    history: isTerminal ? readHistory() : [],
    historySize: KEPT_LINES,
    completer: (line: string) => complete(line, reply.names ?? []),
  });
  let isOpen = isTerminal;
  const prompt = (): void => {
    lines.setPrompt(pending ? '   ...> ' : `holorm${MARKS[reply.status!]}> `);
    if (isOpen) lines.prompt();
  };
  lines.on('close', () => {
    isOpen = false;
  });
  lines.on('SIGINT', () => {
    if (isBusy) {
      Atomics.store(assignment.interrupted, 0, 1);
      return worker.postMessage('cancel');
    }
    pending = '';
    lines.write(null, { ctrl: true, name: 'e' });
    lines.write(null, { ctrl: true, name: 'u' });
    console.log('^C');
    prompt();
  });
  if (isTerminal) console.log('End a statement with ;. Type \\? for help.');
  prompt();
  for await (const line of lines) {
    if (pending === '' && /^(\\q|exit|quit);?$/.test(line.trim())) break;
    if (isTerminal) remember(line);
    await send(pending + line, false);
    prompt();
  }
  if (pending !== '' && !isTerminal) await send(pending, true);
  lines.close();
}
