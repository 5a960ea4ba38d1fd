import type { Located } from '../syntax/expression.ts';
import { errorAtOffset } from './errors.ts';

/** In UTF-16 units, for all the statements of one text. Leaves room for large values written inline. */
export const MAX_TEXT_LENGTH = 2 ** 27;

/** Bounds the parser's memory. An INSERT with every parameter that the protocol allows has under 300,000 tokens. */
export const MAX_TOKENS = 2_000_000;

/** The protocol counts parameters in 16 bits. */
export const MAX_PARAMETERS = 65_535;

/**
 * Bounds both the nesting of the text and the height of its tree, so that every later pass may recurse. Lists and
 * chains of AND or OR are flat; chains of other operators, of joins and of set operations add a level per link.
 */
export const MAX_DEPTH = 400;

export function statementTooLarge(text: string, at: number, limit: number, unit: string): Error {
  const message = `statement is too large: Holorm accepts at most ${limit} ${unit}`;
  return errorAtOffset(text, at, '54000', message, 'Split it into smaller statements.');
}

export function tooDeep(text: string, at: number): Error {
  const hint =
    `Holorm accepts ${MAX_DEPTH} levels of nesting, and counts each link in a chain of operators, joins or ` +
    'set operations as one. Use a list (IN, VALUES), or split the statement.';
  return errorAtOffset(text, at, '54001', 'stack depth limit exceeded', hint);
}

/** Throws if the tree is higher than `MAX_DEPTH` nodes. Left-deep chains grow in loops, unseen by the parser's guard. */
export function checkHeight(text: string, tree: object, depth = 0, at = 0): void {
  const height = 'kind' in tree ? depth + 1 : depth;
  const place = (tree as Partial<Located>).at ?? at;
  if (height > MAX_DEPTH) throw tooDeep(text, place);
  for (const child of Array.isArray(tree) ? tree : Object.values(tree)) {
    if (typeof child === 'object' && child !== null) checkHeight(text, child, height, place);
  }
}
