import type { Edition } from '../layout/edition.ts';
import { prepareParents } from '../spec/prepare-parents.ts';
import { readAppTypes } from './app-types/index.ts';
import { applyRelativeHints, relateAmounts } from './arithmetic/relate-amounts.ts';
import { createBeforeHintedDates } from './dates/early-creation.ts';
import { relateDates } from './dates/relate-dates.ts';
import { History } from './history/history.ts';
import { numberWithinParents } from './history/numbering.ts';
import { OwnedLayout } from './owned-layout.ts';
import { Ownership } from './ownership/ownership.ts';
import { keepPairsApart } from './ownership/pairs.ts';
import { makeRoomForRows, pinRows } from './pinned/index.ts';
import { chooseSizes } from './sizes.ts';
import { LateOrders } from './tables/late-orders.ts';
import { guessWords } from './words/guess-words.ts';

/** Rows that agree with each other, as those that an app wrote would. */
export const edition2: Edition = (config, host) => (tables, problems) => {
  // What the app's own types say, and which tables refer to which.
  readAppTypes(tables, problems);

  // How large they are, and who owns their rows.
  prepareParents(tables);
  const ownership = new Ownership(tables);
  for (const table of tables) keepPairsApart(table, ownership);
  chooseSizes(tables, ownership);
  makeRoomForRows(tables, problems);

  // What each column holds.
  const warnings = guessWords(tables, config, host, problems);

  // When each row came to be.
  for (const table of tables) createBeforeHintedDates(table);
  const orders = new LateOrders();
  const history = new History(tables, ownership, orders);
  numberWithinParents(tables, ownership, history);

  // What follows from other cells.
  applyRelativeHints(tables, problems);
  relateDates(tables, problems);
  relateAmounts(tables, problems);

  return Object.assign(new OwnedLayout(ownership, history, orders), { warnings, pinRows: pinRows(tables, problems) });
};
