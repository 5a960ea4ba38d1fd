import { placeDigit } from './digit.ts';
import { eligibleRows, isFree, place, type RowChoice } from './row-choice.ts';

/** A base with its lowest digits. A later key that has them all can add digits of its own above them. */
export interface KeyDigits {
  readonly base: RowChoice;
  readonly digits: readonly RowChoice[];
}

const product = (rowChoices: readonly RowChoice[]): number =>
  rowChoices.reduce((all, choice) => all * choice.choices, 1);

function largestGroup(choice: RowChoice): number {
  if (!isFree(choice)) return place(choice).most;
  return choice.filled === 0 ? 0 : Math.ceil(choice.filled / choice.choices);
}

/** The free draws that can be digits of `base`, those with the most choices first. */
function candidates(rowChoices: readonly RowChoice[], base: RowChoice): RowChoice[] {
  return rowChoices
    .filter((choice) => choice !== base && isFree(choice) && (!choice.within || choice.within === base.within))
    .sort((a, b) => b.choices - a.choices);
}

function extend(frame: KeyDigits, rowChoices: readonly RowChoice[], frames: KeyDigits[]): boolean {
  const needed = largestGroup(frame.base);
  const digits = [...frame.digits];
  for (const choice of candidates(rowChoices, frame.base)) if (product(digits) < needed) digits.push(choice);
  if (product(digits) < needed) return false;

  // A base may stay uneven if its largest group leaves the digits half their room.
  const { skew, filled: rows, choices: groups } = frame.base;
  const staysUneven = isFree(frame.base) && skew && rows > 0 && 2 * skew(rows, groups).most() <= product(digits);
  const base = place(frame.base, !staysUneven);
  for (const [i, choice] of digits.entries()) {
    if (i < frame.digits.length) continue;
    // A digit's NULLs could only fall on the base's last values, so it has none unless the config asks.
    if (choice.nullsAreOpen) choice.filled = eligibleRows(choice);
    const { filled, choices, seed, packed = false } = choice;
    const stride = product(digits.slice(0, i));
    choice.placement = placeDigit(base, { filled, stride, choices, alone: digits.length === 1, packed, seed });
    frames.push({ base: frame.base, digits: digits.slice(0, i + 1) });
  }
  return true;
}

/** Places some of the draws so that no two rows agree in all of them. False, with none placed, if there is no room. */
function makeUniqueAsTheyAre(rowChoices: readonly RowChoice[], frames: KeyDigits[]): boolean {
  const enough = rowChoices.find((choice) => largestGroup(choice) <= 1);
  if (enough) return extend({ base: enough, digits: [] }, rowChoices, frames);
  const precedence = (choice: RowChoice): number => (!isFree(choice) ? 0 : choice.filled < choice.size ? 1 : 2);
  const starts = [
    ...frames.filter(({ base, digits }) => [base, ...digits].every((choice) => rowChoices.includes(choice))),
    ...rowChoices.toSorted((a, b) => precedence(a) - precedence(b)).map((base) => ({ base, digits: [] })),
  ];
  return starts.some((frame) => extend(frame, rowChoices, frames));
}

/** As `makeUniqueAsTheyAre`, but it first gives default columns more values, and then nullable ones more NULLs, if it must. */
export function makeKeyUnique(rowChoices: readonly RowChoice[], frames: KeyDigits[], mayAddNulls: boolean): boolean {
  if (makeUniqueAsTheyAre(rowChoices, frames)) return true;
  // In (tenant, code), it is the later column that tells rows apart.
  for (const choice of rowChoices.filter(isFree).reverse()) {
    const others = product(rowChoices.filter((other) => other !== choice));
    for (const atLeast of [
      Math.ceil(choice.size / others),
      Math.min(choice.size, 2 * Math.ceil(choice.size / others)),
      choice.size,
    ]) {
      if (!choice.widen || atLeast <= choice.choices) continue;
      choice.widen(atLeast);
      if (makeUniqueAsTheyAre(rowChoices, frames)) return true;
    }
  }
  const nullable = rowChoices.find((choice) => mayAddNulls && isFree(choice) && choice.nullsAreOpen);
  if (!nullable) return false;
  nullable.filled = Math.min(nullable.filled, nullable.choices * product(candidates(rowChoices, nullable)));
  return makeUniqueAsTheyAre(rowChoices, frames);
}
