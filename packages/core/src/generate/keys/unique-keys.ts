import { placeDigit } from './digit.ts';
import { type Draw, eligibleRows, isFree, place } from './row-choice.ts';

/** A base with its lowest digits. A later key that has them all can add digits of its own above them. */
export interface Frame {
  readonly base: Draw;
  readonly digits: readonly Draw[];
}

const product = (draws: readonly Draw[]): number => draws.reduce((all, draw) => all * draw.choices, 1);

function largestGroup(draw: Draw): number {
  if (!isFree(draw)) return place(draw).most;
  return draw.filled === 0 ? 0 : Math.ceil(draw.filled / draw.choices);
}

/** The free draws that can be digits of `base`, those with the most choices first. */
function candidates(draws: readonly Draw[], base: Draw): Draw[] {
  return draws
    .filter((draw) => draw !== base && isFree(draw) && (!draw.within || draw.within === base.within))
    .sort((a, b) => b.choices - a.choices);
}

function extend(frame: Frame, draws: readonly Draw[], frames: Frame[]): boolean {
  const needed = largestGroup(frame.base);
  const digits = [...frame.digits];
  for (const draw of candidates(draws, frame.base)) if (product(digits) < needed) digits.push(draw);
  if (product(digits) < needed) return false;

  // A base may stay uneven if its largest group leaves the digits half their room.
  const { spread, filled: rows, choices: groups } = frame.base;
  const staysUneven = isFree(frame.base) && spread && rows > 0 && 2 * spread(rows, groups).most() <= product(digits);
  const base = place(frame.base, !staysUneven);
  for (const [i, draw] of digits.entries()) {
    if (i < frame.digits.length) continue;
    // A digit's NULLs could only fall on the base's last values, so it has none unless the config asks.
    if (draw.nullsAreOpen) draw.filled = eligibleRows(draw);
    const { filled, choices, seed, packed = false } = draw;
    const stride = product(digits.slice(0, i));
    draw.placement = placeDigit(base, { filled, stride, choices, alone: digits.length === 1, packed, seed });
    frames.push({ base: frame.base, digits: digits.slice(0, i + 1) });
  }
  return true;
}

/** Places some of the draws so that no two rows agree in all of them. False, with none placed, if there is no room. */
function weaveAsTheyAre(draws: readonly Draw[], frames: Frame[]): boolean {
  const enough = draws.find((draw) => largestGroup(draw) <= 1);
  if (enough) return extend({ base: enough, digits: [] }, draws, frames);
  const precedence = (draw: Draw): number => (!isFree(draw) ? 0 : draw.filled < draw.size ? 1 : 2);
  const starts = [
    ...frames.filter(({ base, digits }) => [base, ...digits].every((draw) => draws.includes(draw))),
    ...draws.toSorted((a, b) => precedence(a) - precedence(b)).map((base) => ({ base, digits: [] })),
  ];
  return starts.some((frame) => extend(frame, draws, frames));
}

/** As `weaveAsTheyAre`, but it first gives default columns more values, and then nullable ones more NULLs, if it must. */
export function weave(draws: readonly Draw[], frames: Frame[], mayAddNulls: boolean): boolean {
  if (weaveAsTheyAre(draws, frames)) return true;
  // In (tenant, code), it is the later column that tells rows apart.
  for (const draw of draws.filter(isFree).reverse()) {
    const others = product(draws.filter((other) => other !== draw));
    for (const atLeast of [
      Math.ceil(draw.size / others),
      Math.min(draw.size, 2 * Math.ceil(draw.size / others)),
      draw.size,
    ]) {
      if (!draw.widen || atLeast <= draw.choices) continue;
      draw.widen(atLeast);
      if (weaveAsTheyAre(draws, frames)) return true;
    }
  }
  const nullable = draws.find((draw) => mayAddNulls && isFree(draw) && draw.nullsAreOpen);
  if (!nullable) return false;
  nullable.filled = Math.min(nullable.filled, nullable.choices * product(candidates(draws, nullable)));
  return weaveAsTheyAre(draws, frames);
}
