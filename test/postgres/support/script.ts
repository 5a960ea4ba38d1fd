import type { Statement } from './outcome.ts';

export interface Step extends Statement {
  /** The SQLSTATE with which it must fail, so that a slip of the pen can't pass as agreement. */
  readonly code: string | undefined;
  /** Holorm must refuse it by name, and the oracle is not asked. */
  readonly refused: boolean;
  /** Later versions of the server answer otherwise than 15, which Holorm follows. */
  readonly onlyIn15: boolean;
}

export interface Case {
  readonly title: string;
  readonly steps: readonly Step[];
}

/**
 * `-- # Title` starts a case. Each line after it is one call, which indented lines continue. A closing comment may hold
 * a SQLSTATE or `refused`, then `(15)`, then the parameters as a JSON array.
 */
export function readScript(script: string): Case[] {
  const [, ...cases] = script.split(/^-- # /m);
  return cases.map((text) => {
    const [title, ...calls] = text.trim().split(/\n+(?=\S)/);
    return { title: title!, steps: calls.map(readStep) };
  });
}

function readStep(call: string): Step {
  const [text = '', note = ''] = call.split(' -- ');
  const parts = /^([0-9A-Z]{5})?(refused)? ?(\(15\))? ?(\[.*\])?$/.exec(note);
  if (!parts) throw new Error(`Cannot read the comment of: ${call}`);
  const [, code, refused, version, values] = parts;
  return {
    text,
    values: values ? JSON.parse(values) : undefined,
    ordered: /ORDER BY/.test(outsideParentheses(text)),
    code,
    refused: refused !== undefined,
    onlyIn15: version !== undefined,
  };
}

function outsideParentheses(text: string): string {
  const shorter = text.replaceAll(/\([^()]*\)/g, '');
  return shorter === text ? text : outsideParentheses(shorter);
}
