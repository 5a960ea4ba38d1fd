import type { TableLockMode } from '@holorm/core';
import type { Name } from '../syntax/expression.ts';
import type { Control } from '../syntax/statement.ts';
import { isIdentifier, qualifiedName, relationName } from './names.ts';
import type { TokenStream } from './token-stream.ts';

/** Undefined, with nothing taken, unless LOCK, ANALYZE, VACUUM or DISCARD ALL is next. */
export function optionalMaintenance(input: TokenStream): Control | undefined {
  if (input.accept('lock')) return lock(input);
  if (input.accept('discard', 'all')) return { kind: 'discard' };
  const word = input.acceptOneOf('analyze', 'analyse', 'vacuum');
  if (!word) return undefined;
  const command = word === 'vacuum' ? 'VACUUM' : 'ANALYZE';
  input.refuse(`${command} with options in parentheses`, '(');
  for (const option of word === 'vacuum' ? ['full', 'freeze', 'verbose'] : ['verbose']) input.accept(option);
  if (word === 'vacuum') input.acceptOneOf('analyze', 'analyse');
  input.refuse(`${command} ONLY`, 'only');
  return { kind: 'maintenance', command, tables: isIdentifier(input) ? input.list(tidiedTable) : [] };
}

function tidiedTable(input: TokenStream): Name {
  const name = qualifiedName(input);
  input.refuse('analyzing single columns', '(');
  return name;
}

function lock(input: TokenStream): Control {
  input.accept('table');
  const tables = input.list(relationName);
  let mode: TableLockMode = 'access exclusive';
  if (input.accept('in')) {
    mode = lockMode(input);
    input.expect('mode');
  }
  return { kind: 'lock', tables, mode, nowait: input.accept('nowait') };
}

function lockMode(input: TokenStream): TableLockMode {
  const first = input.expectOneOf('access', 'row', 'share', 'exclusive');
  if (first === 'access' || first === 'row') return `${first} ${input.expectOneOf('share', 'exclusive')}`;
  const second = first === 'share' ? input.acceptOneOf('update', 'row') : undefined;
  if (!second) return first;
  input.expect('exclusive');
  return `share ${second} exclusive`;
}
