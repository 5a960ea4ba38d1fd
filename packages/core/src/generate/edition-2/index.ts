import { guessValues } from '../guess/guess-values.ts';
import { guessReferences } from '../guess/references.ts';
import { relateTimes } from '../guess/times.ts';
import type { Edition } from '../layout/edition.ts';
import { prepareParents } from '../spec/prepare-parents.ts';

/** Rows that agree with each other, as those that an app wrote would. */
export const edition2: Edition = () => (tables, problems) => {
  // Which tables refer to which.
  guessReferences(tables);

  // How large they are, and who owns their rows.
  prepareParents(tables);

  // What each column holds.
  guessValues(tables, problems);

  // What follows from other cells.
  relateTimes(tables);

  return { addReferences: () => [], storedOrder: () => undefined };
};
