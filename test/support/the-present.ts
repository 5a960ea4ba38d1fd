/** Less than the 15 minutes by which two time zones can differ, so that a wrong offset is never hidden. */
const WINDOW = 5 * 60_000;

/** Whether a date came from the clock during this run, and so differs between two databases. */
export function isThePresent(date: Date): boolean {
  return Math.abs(date.getTime() - Date.now()) < WINDOW;
}
