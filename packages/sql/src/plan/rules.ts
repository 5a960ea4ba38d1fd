import { HoloError, suggest } from '@holorm/core';
import { strengthenJoins } from '../bound/strengthen-joins.ts';
import { countFromOrder, groupByPeriod, groupFromOrder } from './count-from-order.ts';
import { dropRedundantGrouping } from './drop-redundant-grouping.ts';
import { dropRedundantJoins } from './drop-redundant-joins.ts';
import { factorOr } from './factor-or.ts';
import { foldJoins } from './fold-joins.ts';
import { limitedFirst } from './limited-first.ts';
import { mergeSubquery } from './merge-subquery.ts';
import { orderJoins } from './order-joins.ts';
import { pageFirst } from './page-first.ts';
import type { Rule } from './plan.ts';
import { searchInTable } from './search-in-table.ts';
import { searchJsonList } from './search-json-list.ts';

/** In the order in which they are tried. */
const RULES: readonly Rule[] = [
  { name: 'search-json-list', apply: searchJsonList },
  { name: 'merge-subquery', apply: mergeSubquery },
  { name: 'factor-or', apply: factorOr },
  { name: 'strengthen-joins', apply: strengthenJoins },
  { name: 'drop-idle-joins', apply: dropRedundantJoins },
  { name: 'fold-joins', apply: foldJoins },
  { name: 'drop-idle-grouping', apply: dropRedundantGrouping },
  { name: 'count-from-order', apply: countFromOrder },
  { name: 'group-from-order', apply: groupFromOrder },
  { name: 'group-by-period', apply: groupByPeriod },
  { name: 'order-joins', apply: orderJoins },
  { name: 'page-first', apply: pageFirst },
  { name: 'limited-first', apply: limitedFirst },
  { name: 'search-in-table', apply: searchInTable },
];

/** This one works on a statement's text, before it is parsed. */
export const LIFT_LITERALS = 'lift-literals';

/** This one takes the place of all the others, and of the engine. */
export const READ_BY_KEY = 'read-by-key';

/** This one works as the engine's text is written, after all the others. */
export const HASH_JOINS = 'hash-joins';

export const RULE_NAMES: readonly string[] = [LIFT_LITERALS, READ_BY_KEY, ...RULES.map(({ name }) => name), HASH_JOINS];

export function rulesWithout(disabled: readonly string[]): Rule[] {
  const unknown = disabled.find((name) => !RULE_NAMES.includes(name));
  if (unknown === undefined) return RULES.filter(({ name }) => !disabled.includes(name));
  throw new HoloError('UNKNOWN_RULE', `The planner has no rule '${unknown}'.${suggest(unknown, RULE_NAMES)}`);
}
