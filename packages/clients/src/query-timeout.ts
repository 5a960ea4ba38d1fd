/** How long a client waits for one query. No timer fires while a statement computes, so its session is told too. */
export class QueryTimeout {
  /** By `performance.now()`. */
  readonly deadline: number;
  hasExpired = false;
  readonly #milliseconds: number;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #onExpiry: () => void = () => {};

  constructor(milliseconds: number) {
    this.#milliseconds = Number(milliseconds);
    this.deadline = performance.now() + this.#milliseconds;
  }

  start(onExpiry: () => void): void {
    this.#onExpiry = onExpiry;
    this.#timer = setTimeout(() => this.#expire(), this.#milliseconds);
  }

  /** For a query that has failed, as one does that its session has stopped at the deadline. */
  expireIfDue(error: unknown): void {
    if (/^(57014|ER_QUERY_INTERRUPTED)$/.test(Object(error).code) && performance.now() >= this.deadline) this.#expire();
  }

  clear(): void {
    clearTimeout(this.#timer);
  }

  #expire(): void {
    if (this.hasExpired) return;
    this.hasExpired = true;
    this.#onExpiry();
  }
}
