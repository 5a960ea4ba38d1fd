import { guessValues } from '../guess/guess-values.ts';
import { guessReferences } from '../guess/references.ts';
import { relateTimes } from '../guess/times.ts';
import type { Edition } from '../layout/edition.ts';
import { addReferences } from '../layout/reference-columns.ts';
import { prepareParents } from '../spec/prepare-parents.ts';

/** Each column is guessed from its name and type, and each reference is placed on its own. */
export const edition1: Edition = () => (tables, problems) => {
  guessReferences(tables);
  prepareParents(tables);
  guessValues(tables, problems);
  relateTimes(tables);
  return { addReferences, storedOrder: () => undefined };
};
