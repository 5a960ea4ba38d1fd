import { DatabaseError, type DataType } from '@holorm/core';
import type { CallShape } from '@holorm/sql';

const ADVICE = 'You might need to add explicit type casts.';

export function formatOperation(operator: string, left: DataType | undefined, right: DataType): string {
  return `${left ? `${left.name} ` : ''}${operator} ${right.name}`;
}

export function formatCall(name: string, { types, names }: CallShape): string {
  return `${name}(${types.map((type, i) => (names?.[i] ? `${names[i]} => ${type.name}` : type.name)).join(', ')})`;
}

export function noSuchOperator(operator: string, left: DataType | undefined, right: DataType): DatabaseError {
  const hint = left
    ? `No operator matches the given name and argument types. ${ADVICE}`
    : 'No operator matches the given name and argument type. You might need to add an explicit type cast.';
  return new DatabaseError('42883', `operator does not exist: ${formatOperation(operator, left, right)}`, { hint });
}

export function ambiguousOperator(operation: string): DatabaseError {
  const hint = `Could not choose a best candidate operator. ${ADVICE}`;
  return new DatabaseError('42725', `operator is not unique: ${operation}`, { hint });
}

export function noSuchFunction(call: string): DatabaseError {
  const hint = `No function matches the given name and argument types. ${ADVICE}`;
  return new DatabaseError('42883', `function ${call} does not exist`, { hint });
}

export function ambiguousFunction(call: string): DatabaseError {
  const hint = `Could not choose a best candidate function. ${ADVICE}`;
  return new DatabaseError('42725', `function ${call} is not unique`, { hint });
}

export function divisionByZero(): DatabaseError {
  return new DatabaseError('22012', 'division by zero');
}

export function invalidArgument(message: string): DatabaseError {
  return new DatabaseError('22023', message);
}
