import type { ParsedRegex, Preference } from './syntax.ts';

function subpatternsOf(pattern: ParsedRegex): readonly ParsedRegex[] {
  return 'parts' in pattern ? pattern.parts : 'body' in pattern ? [pattern.body] : [];
}

export function includes(pattern: ParsedRegex, test: (part: ParsedRegex) => boolean): boolean {
  return test(pattern) || subpatternsOf(pattern).some((part) => includes(part, test));
}

export const captures = (pattern: ParsedRegex): boolean => includes(pattern, ({ kind }) => kind === 'group');

/** The first quantifier decides for a sequence, and a choice always wants the longest match. */
export function preferenceOf(pattern: ParsedRegex): Preference {
  if (pattern.kind === 'choice') return 'longest';
  if (pattern.kind === 'repeat' && pattern.max === 0) return undefined;
  if (pattern.kind === 'repeat' && pattern.prefers) return pattern.prefers;
  return subpatternsOf(pattern).map(preferenceOf).find(Boolean);
}

export function mixesPreferences(pattern: ParsedRegex): boolean {
  const wants = (wanted: Preference): boolean => includes(pattern, (part) => preferenceOf(part) === wanted);
  return wants('longest') && wants('shortest');
}

type Groups = readonly (ParsedRegex | undefined)[];

/** In characters. NaN if it varies, or if a group inside may be skipped. */
function widthOf(pattern: ParsedRegex, groups: Groups): number {
  if (pattern.kind === 'leaf') return pattern.width;
  if (pattern.kind === 'backreference') return widthOf(groups[pattern.index]!, groups);
  const widths = subpatternsOf(pattern).map((part) => widthOf(part, groups));
  if (pattern.kind === 'choice') return !captures(pattern) && new Set(widths).size === 1 ? widths[0]! : Number.NaN;
  if (pattern.kind === 'repeat')
    return pattern.min === pattern.max && !captures(pattern) ? widths[0]! * pattern.min : Number.NaN;
  return widths.reduce((sum, width) => sum + width, 0);
}

/** How many ways the pattern can stretch: 1 for each plain repetition of something rigid, and more for anything else. */
function joints(pattern: ParsedRegex, groups: Groups): number {
  if (!Number.isNaN(widthOf(pattern, groups))) return 0;
  if (pattern.kind === 'repeat')
    return widthOf(pattern.body, groups) > 0 && !captures(pattern) && !mixesPreferences(pattern) ? 1 : 2;
  if (pattern.kind === 'choice' || pattern.kind === 'backreference') return 2;
  return subpatternsOf(pattern).reduce((sum, part) => sum + joints(part, groups), 0);
}

/** With one joint at most, the first match that backtracking finds is also the one that the server prefers. */
export function hasOneReading(pattern: ParsedRegex, groups: Groups): boolean {
  return joints(pattern, groups) <= 1 && !mixesPreferences(pattern);
}

/** How many of its repetitions have no upper bound. */
export function loops(pattern: ParsedRegex): number {
  const own = Number(pattern.kind === 'repeat' && pattern.max === Infinity);
  return subpatternsOf(pattern).reduce((sum, part) => sum + loops(part), own);
}

/** Whether backtracking could take exponential time, or that of a high power of the text's length. */
export function mayExplode(pattern: ParsedRegex): boolean {
  const branches = (part: ParsedRegex): boolean =>
    part.kind === 'choice' || (part.kind === 'repeat' && part.min < part.max);
  return (
    loops(pattern) > 4 ||
    includes(pattern, (part) => part.kind === 'repeat' && part.max > 1 && includes(part.body, branches))
  );
}

/** The groups that take part in every match. */
export function certainGroups(pattern: ParsedRegex): number[] {
  if (pattern.kind === 'choice' || pattern.kind === 'repeat') return [];
  return [...(pattern.kind === 'group' ? [pattern.index] : []), ...subpatternsOf(pattern).flatMap(certainGroups)];
}
