import type { Presence } from '../../layout/presence.ts';
import type { TableSpec } from '../../spec/specs.ts';
import { rowsIn, statesThatReach } from '../status/lifecycles.ts';
import { lifecycleOf, statusRulesOf } from '../status/relate-status.ts';
import { stageNamed } from '../status/stages.ts';
import { type Amount, fixedAmount, inRows, minus, plus, someShare, times, toCents } from './amounts.ts';
import { amountIn, computeFrom, guessInput, numbersOf } from './number-columns.ts';
import { moneyPhraseOf, priceColumnsOf } from './price-columns.ts';

const PROGRESS =
  /^(progress( (percent|percentage|pct))?|(percent|percentage|pct) (completed?|done)|completion (percent|percentage|pct))$/;

/** The rows that have reached a stage, by their status, a flag or a date. */
function rowsThatAre(name: string, table: TableSpec): Presence | undefined {
  const { events, presences, lifecycles } = statusRulesOf(table)!;
  const event = events.find((it) => it.name === name);
  const lifecycle = lifecycleOf(stageNamed(name), lifecycles);
  const states = lifecycle && statesThatReach(lifecycle, stageNamed(name));
  return states ? rowsIn(lifecycle, states) : event && presences.get(event);
}

/** Makes what is paid, due and refunded agree with the total and with the status. */
export function computeBalances(table: TableSpec): void {
  const { total, paid, due, refunded } = priceColumnsOf(table);
  if (!total || !(paid ?? due ?? refunded)) return;
  // The balance beside a ledger entry's amount is that of its account.
  if (!paid && !refunded && moneyPhraseOf(due!) === 'balance' && !rowsThatAre('paid', table)?.text.includes('paid'))
    return;
  guessInput(total);
  const whole = amountIn(total);
  const share = (percentages: readonly number[]): Amount => toCents(times(whole, someShare(total.seed, percentages)));
  const [full, partial, undone] = ['paid', 'part paid', 'refunded'].map((name) => rowsThatAre(name, table));
  const owed = full
    ? inRows(full, whole, partial && inRows(partial, share([25, 40, 50, 75])))
    : share([0, 50, 100, 100, 100]);
  const received = paid ? computeFrom(paid, owed, { atMost: [total] }) : owed;
  if (due) computeFrom(due, minus(whole, received, !paid || paid.derivation ? 0 : undefined), { atMost: [total] });
  if (!refunded) return;
  const seldom = times(
    full || paid ? received : whole,
    someShare(refunded.seed, [...new Array<number>(19).fill(0), 100]),
  );
  computeFrom(refunded, undone ? inRows(undone, paid ? received : whole) : seldom, {
    atMost: paid ? [total, paid] : [total],
  });
}

/** A ledger entry's balance afterwards is the one before and its amount. */
export function computeLedger(table: TableSpec): void {
  const named = (pattern: RegExp) => numbersOf(table).find((column) => pattern.test(moneyPhraseOf(column)));
  const { total } = priceColumnsOf(table);
  const before = total && named(/^(balance before|(previous|old|opening) balance)$/);
  const after = before && named(/^(balance after|(new|closing) balance)$/);
  if (!total || !before || !after) return;
  for (const input of [before, total]) guessInput(input);
  computeFrom(after, plus(amountIn(before), amountIn(total)));
}

/** A row's progress is full once it is completed, and only then. */
export function computeProgress(table: TableSpec): void {
  const column = numbersOf(table).find((it) => PROGRESS.test(moneyPhraseOf(it)));
  const completed = column && rowsThatAre('completed', table);
  if (!completed) return;
  const full = fixedAmount(amountIn(column).bounds()[1] > 1 ? '100' : '1');
  const part = times(full, someShare(column.seed, [0, 0, 10, 20, 25, 40, 50, 60, 75, 90]));
  computeFrom(column, inRows(completed, full, part));
}
