import type { DataType } from '@holorm/core';
import type { Dialect } from '@holorm/sql';
import { EXACT_LITERAL, TEXT } from './types/collation.ts';
import { textOf } from './types/types.ts';

const underConnection = (type: DataType): DataType => (type === TEXT ? EXACT_LITERAL : type);

/**
 * The dialect of a session whose `collation_connection` minds case. That is the collation of literals, of parameters,
 * and of the text that a function makes from no column's text.
 */
export function withExactLiterals(dialect: Dialect): Dialect {
  const { rules } = dialect;
  return {
    ...dialect,
    rules: { ...rules, inWrites: rules.inWrites && withExactLiterals(rules.inWrites), parameterType: underConnection },
    literal(node) {
      const { type, value } = dialect.literal(node);
      return { type: underConnection(type), value };
    },
    routine(name, shape) {
      const routine = dialect.routine(name, shape);
      const isOwnText = routine && 'returns' in routine && !name.startsWith('collate ');
      return isOwnText && textOf([...shape.types, EXACT_LITERAL]) === EXACT_LITERAL
        ? { ...routine, returns: underConnection(routine.returns) }
        : routine;
    },
  };
}
