import { type Control, label, type TokenStream } from '@holorm/sql';
import type { Flavour } from '../server/flavour.ts';

/** What follows KILL. */
export function readKill(input: TokenStream, { name }: Flavour): Control {
  if (name === 'mariadb') input.acceptOneOf('hard', 'soft');
  const action = input.acceptOneOf('connection', 'query') === 'query' ? 'cancel' : 'terminate';
  const isOwn = input.acceptPhrase('connection_id', '(', ')');
  const processId = !isOwn && (input.seesKind('number') || input.seesKind('string')) ? input.take().value : undefined;
  if (!isOwn && processId === undefined && input.seesKind('end')) throw input.unexpected();
  if ((!isOwn && processId === undefined) || !(input.seesKind('end') || input.sees(';')))
    throw input.refusal('KILL of anything but a number or CONNECTION_ID()');
  return { kind: 'kill', action, processId: isOwn ? undefined : Math.round(Number(processId)) || 0 };
}

/** What stands between MariaDB's SET STATEMENT and its statement, in milliseconds. */
export function readStatementTime(input: TokenStream): number {
  const assignment = (): number => {
    const { at } = input.token;
    const name = label(input).toLowerCase();
    if (name !== 'max_statement_time') throw input.refusal(`SET STATEMENT ${name}`, at, 'Set it for the session.');
    input.expectOneOf('=', ':=');
    if (!input.seesKind('number')) throw input.refusal('SET STATEMENT to anything but a number');
    return Math.ceil(1000 * Number(input.take().value));
  };
  const limit = input.list(assignment).at(-1)!;
  input.expect('for');
  return limit;
}

/** The milliseconds in the hint of MySQL's next statement, if it has one. The hints that only steer a plan are passed over. */
export function hintedTime(input: TokenStream): number | undefined {
  const keyword = mainKeyword(input);
  const [, hints = ''] = /^\s*\/\*\+(.*?)\*\//s.exec(input.blankAfter(keyword)) ?? [];
  if (/\bset_var\s*\(/i.test(hints)) throw input.refusal('the hint SET_VAR', undefined, 'Set it for the session.');
  const [, milliseconds] = /\bmax_execution_time\s*\(\s*(\d+)\s*\)/i.exec(hints) ?? [];
  return (input.peek(keyword).key === 'select' && Number(milliseconds)) || undefined;
}

/** How many tokens ahead the statement's own SELECT or the like is, past its common tables. */
function mainKeyword(input: TokenStream): number {
  let ahead = 0;
  while (input.peek(ahead).key === '(') ahead++;
  if (input.peek(ahead).key !== 'with') return ahead;
  for (let depth = 0; input.peek(ahead).kind !== 'end'; ahead++) {
    const { key } = input.peek(ahead);
    if (depth === 0 && /^(select|update|delete|;)$/.test(key)) break;
    depth += Number(key === '(') - Number(key === ')');
  }
  return ahead;
}
