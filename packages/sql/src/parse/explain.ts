import type { Control } from '../syntax/statement.ts';
import { wordSet } from './keywords.ts';
import { label } from './names.ts';
import { queryOrWrite } from './query.ts';
import { settingValue } from './settings.ts';
import type { TokenStream } from './token-stream.ts';

/** These add detail to the server's plans. Holorm's plans are its own, and have one level of detail. */
const DETAIL_OPTIONS = wordSet('verbose costs settings buffers wal timing summary memory serialize generic_plan');

export function explainStatement(input: TokenStream): Control {
  input.expect('explain');
  const analyze = input.sees('(') && !input.seesParenthesizedQuery() ? listedOptions(input) : keywordOptions(input);
  for (const word of ['create', 'declare', 'execute', 'refresh']) input.refuse(`EXPLAIN ${word.toUpperCase()}`, word);
  return { kind: 'explain', analyze, statement: queryOrWrite(input) };
}

function keywordOptions(input: TokenStream): boolean {
  const analyze = input.acceptOneOf('analyze', 'analyse') !== undefined;
  input.accept('verbose');
  return analyze;
}

function listedOptions(input: TokenStream): boolean {
  let analyze = false;
  input.parenthesizedList(() => {
    const { key, at } = input.token;
    const name = input.acceptOneOf('analyze', 'analyse') ? 'analyze' : undefined;
    if (!name && input.grammar.keywordClass(key) === 'reserved') throw input.unexpected();
    const option = name ?? label(input);
    const value = input.sees(',') || input.sees(')') ? 'true' : settingValue(input).toLowerCase();
    if (option === 'analyze') {
      analyze = ['true', 'on', '1'].includes(value);
      if (!analyze && !['false', 'off', '0'].includes(value)) throw input.error('analyze requires a Boolean value', at);
    } else if (option === 'format') {
      if (value !== 'text') throw input.refusal(`EXPLAIN (FORMAT ${value.toUpperCase()})`, at);
    } else if (!DETAIL_OPTIONS.has(option)) {
      throw input.error(`unrecognized EXPLAIN option "${option}"`, at);
    }
  });
  return analyze;
}
