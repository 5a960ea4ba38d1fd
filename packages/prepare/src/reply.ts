import type { ModelOptions } from '@holorm/core';
import { JsonFault, parseJson } from '@holorm/files';

export interface Choice {
  readonly finish_reason?: string | null;
  /** OpenRouter adds these: the provider's own reason, and a failure that came midway. */
  readonly native_finish_reason?: string | null;
  readonly error?: { readonly message?: string } | null;
  readonly message: {
    readonly content?: string | readonly { readonly type?: string; readonly text?: string }[] | null;
    readonly refusal?: string | null;
  };
}

/** Every provider has its own words for an early end, so those for a natural one are listed. Some servers give none. */
const FINISHED = /^(|stop|stop_?sequence|end_?turn|eos|eos_token|end|complete|completed|finished|normal)$/i;
const UNFINISHED = /length|max_.*tokens|context|error|time_?out|incomplete|safety|recitation|filter/i;

const OPENING_FENCE = /^( *)(`{3,}(?=[^`]*$)|~{3,})/;

export function contentOf({ message: { content } }: Choice): string {
  if (typeof content === 'string') return content;
  return Array.isArray(content) ? content.map((part) => (part?.type === 'text' ? part.text : '')).join('') : '';
}

/** Throws with what is wrong. */
export function wholeTextOf(choice: Choice): string {
  const { message, error, finish_reason: reason, native_finish_reason: native } = choice;
  if (message.refusal) throw new Error(`the model refused: ${message.refusal}`);
  if (error) throw new Error(`it was cut off (${error.message ?? 'error'})`);
  if (!FINISHED.test(reason ?? '')) throw new Error(`it was cut off (${reason})`);
  if (UNFINISHED.test(native ?? '')) throw new Error(`it was cut off (${native})`);
  const text = contentOf(choice).replace(/\r\n/g, '\n').trim();
  // Local servers pass a reasoning model's thoughts on, ahead of its answer.
  const thoughts = text.startsWith('<think>') ? text.indexOf('</think>') : undefined;
  if (thoughts === -1) throw new Error('it was cut off (its <think> is not closed)');
  return thoughts === undefined ? text : text.slice(thoughts + '</think>'.length).trim();
}

interface SelectBlock {
  readonly code: string;
  /** Nothing stands before it or after it. */
  readonly isAll: boolean;
  readonly isClosed: boolean;
}

/** The first fenced block, as Markdown has it, or as models bend it: on one line, or closed at the end of the last. */
function firstBlock(text: string): SelectBlock | undefined {
  const [, , inline] = /^(`{3,})(?:json\b|[\w+#-]+ (?=[[{]))?([^`\n][^\n]*?)\1$/.exec(text) ?? [];
  if (inline) return { code: inline.trim(), isAll: true, isClosed: true };
  const lines = text.split('\n');
  const start = lines.findIndex((line) => OPENING_FENCE.test(line) || /: *`{3,}[\w+#-]*$/.test(line));
  if (start < 0) return undefined;
  const [, indent = '', fence] = OPENING_FENCE.exec(lines[start]!) ?? /()(`{3,})/.exec(lines[start]!)!;
  const closing = new RegExp(`^ {0,${indent.length + 3}}${fence}+\\s*$`);
  const rest = lines.slice(start + 1);
  const end = rest.findIndex((line) => closing.test(line));
  const inside = (end < 0 ? rest : rest.slice(0, end)).map((line) =>
    line.replace(RegExp(`^ {0,${indent.length}}`), ''),
  );
  const code = inside.join('\n');
  if (end >= 0) return { code, isAll: start === 0 && end === rest.length - 1, isClosed: true };
  const isClosed = code.endsWith(fence!);
  return { code: isClosed ? code.slice(0, -fence!.length) : code, isAll: start === 0, isClosed };
}

/** Code and JSON lose whatever stands around their block. Text loses only a fence around the whole of it. */
export function unfenced(text: string, kind: ModelOptions['kind']): string {
  const block = firstBlock(text);
  if (!block || (kind === 'text' && !block.isAll)) return text;
  if (!block.isClosed) throw new Error('it was cut off (its code fence is not closed)');
  return block.code;
}

export function jsonIn(text: string): unknown {
  try {
    return parseJson(text);
  } catch (error) {
    throw error instanceof JsonFault ? new Error(`it is no JSON: on line ${error.line}, ${error.message}`) : error;
  }
}
