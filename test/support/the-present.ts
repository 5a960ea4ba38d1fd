/** Less than half of the 15 minutes by which two time zones can differ, so that a wrong offset is never hidden. */
const WINDOW = 5 * 60_000;

/**
 * A name in the place of a date that came from the clock during this run, and so differs between two databases. A
 * timestamp with no zone that is written in UTC and read as local time, or the reverse, has a name of its own.
 */
export function withoutClock(date: Date): Date | string {
  const offset = date.getTimezoneOffset() * 60_000;
  const shift = [0, offset, -offset].find((each) => Math.abs(date.getTime() - each - Date.now()) < WINDOW);
  return shift === undefined ? date : `the present, shifted by ${shift / 60_000} minutes`;
}
