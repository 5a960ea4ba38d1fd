import { HoloError, suggest } from '@holorm/core';
import type { Rule } from './plan.ts';
import { strengthenJoins } from './strengthen-joins.ts';

/** In the order in which they are tried. */
const RULES: readonly Rule[] = [{ name: 'strengthen-joins', apply: strengthenJoins }];

export const RULE_NAMES: readonly string[] = RULES.map(({ name }) => name);

export function rulesWithout(disabled: readonly string[]): Rule[] {
  const unknown = disabled.find((name) => !RULE_NAMES.includes(name));
  if (unknown === undefined) return RULES.filter(({ name }) => !disabled.includes(name));
  throw new HoloError('UNKNOWN_RULE', `The planner has no rule '${unknown}'.${suggest(unknown, RULE_NAMES)}`);
}
