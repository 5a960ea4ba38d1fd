/**
 * The process's clock, in microseconds. It follows `Date.now()`, faked or not, and counts up within a millisecond, so
 * that rows written one after another sort by their timestamps, as they would on a server.
 */
export class Clock {
  #millisecond = 0;
  #ticks = 0;

  /** An instant that begins now. Only one that is read takes a tick. */
  lazyNow(): () => number {
    const millisecond = Date.now();
    let micros: number | undefined;
    return () => {
      micros ??= this.#tick(millisecond);
      return micros;
    };
  }

  #tick(millisecond: number): number {
    this.#ticks = millisecond === this.#millisecond ? Math.min(this.#ticks + 1, 999) : 0;
    this.#millisecond = millisecond;
    return millisecond * 1000 + this.#ticks;
  }
}
