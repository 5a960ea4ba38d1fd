/** Thrown when a statement must have slept before it goes on. It is undone, sleeps, and runs again. */
export class SleepPending {}

/**
 * A statement's sleeps. It can't be put aside half way, so it computes to its end as though the time had passed, and
 * then sleeps for all of them at once, with its locks held and its result kept back.
 */
export class Sleep {
  /** In milliseconds: what this attempt has asked for, and what the statement has slept. */
  #asked = 0;
  #slept = 0;
  /** Being stopped while it sleeps is no failure: its sleeps end, and say so. */
  isLight = false;
  #wasWoken = false;

  /** How far the statement's own time is ahead of the clock. */
  get owed(): number {
    return this.#asked - this.#slept;
  }

  /** False if the sleep has been cut short. */
  add(milliseconds: number): boolean {
    if (!this.#wasWoken && milliseconds > 0) this.#asked += milliseconds;
    return !this.#wasWoken;
  }

  /** Comes before an effect that other sessions would see at once. */
  assertNothingOwed(): void {
    if (this.owed > 0) throw new SleepPending();
  }

  pay(): void {
    this.#slept = this.#asked;
  }

  wake(): void {
    this.#wasWoken = true;
    this.#slept = 0;
  }

  startAttempt(): void {
    this.#asked = 0;
  }
}
