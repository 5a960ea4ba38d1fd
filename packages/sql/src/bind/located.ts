import { DatabaseError } from '@holorm/core';
import type { Located } from '../syntax/expression.ts';

/** Runs `bind`, and points any error that has no position yet at `node`. */
export function located<T>(node: Located, bind: () => T): T {
  try {
    return bind();
  } catch (error) {
    if (error instanceof DatabaseError) error.position ??= String(node.at + 1);
    throw error;
  }
}

export function errorAt(node: Located, code: string, message: string, hint?: string): DatabaseError {
  return new DatabaseError(code, message, { position: String(node.at + 1), hint });
}
