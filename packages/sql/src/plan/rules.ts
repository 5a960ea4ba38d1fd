import type { Rule } from './plan.ts';
import { strengthenJoins } from './strengthen-joins.ts';

/** In the order in which they are tried. */
export const RULES: readonly Rule[] = [{ name: 'strengthen-joins', apply: strengthenJoins }];
