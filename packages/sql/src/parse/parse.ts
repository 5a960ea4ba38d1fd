import { DatabaseError } from '@holorm/core';
import type { Expression, Name } from '../syntax/expression.ts';
import type { Statement } from '../syntax/statement.ts';
import { optionalDefinition } from './definition.ts';
import { explainStatement } from './explain.ts';
import { expression } from './expression.ts';
import { type Grammar, postgresGrammar } from './grammar.ts';
import { optionalMaintenance } from './maintenance.ts';
import { label, nameFrom } from './names.ts';
import { queryOrWrite } from './query.ts';
import { refuseCommand } from './refused-statements.ts';
import { optionalSetting } from './settings.ts';
import { TokenStream } from './token-stream.ts';
import { optionalTransactionControl } from './transaction.ts';

export interface Script {
  /** Empty statements are left out. */
  readonly statements: Statement[];
  /** The highest `$n` in the text. */
  readonly parameterCount: number;
  readonly parameterNames?: readonly (string | undefined)[];
}

const DATA_STATEMENT = /^(?:select|insert|update|delete|with|values|table|merge|\()$/;

/** O(text). Throws only `DatabaseError`, with a position: the server's own, or a refusal of SQL that the tree can't hold. */
export function parse(text: string, grammar: Grammar = postgresGrammar): Script {
  const input = new TokenStream(text, grammar);
  const statements: Statement[] = [];
  do {
    if (!input.sees(';') && !input.seesKind('end')) statements.push(statement(input));
  } while (input.accept(';'));
  const { parameterCount, parameterNames } = input;
  return { statements: input.finish(statements), parameterCount, ...(parameterNames && { parameterNames }) };
}

export function parseExpression(text: string, grammar: Grammar = postgresGrammar): Expression {
  const input = new TokenStream(text, grammar);
  return input.finish(expression(input));
}

/** A qualified name held in a string, as in `nextval('"S".x')`. No word is reserved there. */
export function parseName(text: string): Name {
  try {
    const input = new TokenStream(text, postgresGrammar);
    return input.finish(nameFrom(input, label(input)));
  } catch (error) {
    throw error instanceof DatabaseError ? new DatabaseError('42602', 'invalid name syntax') : error;
  }
}

function statement(input: TokenStream): Statement {
  const { variant } = input.grammar;
  if (variant) return variant.statement(input);
  if (DATA_STATEMENT.test(input.token.key)) return queryOrWrite(input);
  if (input.sees('explain')) return explainStatement(input);
  const other =
    optionalTransactionControl(input) ??
    optionalSetting(input) ??
    optionalDefinition(input) ??
    optionalMaintenance(input);
  if (other) return other;
  refuseCommand(input);
  throw input.unexpected();
}
