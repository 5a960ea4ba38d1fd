/** A statement may be undone and run again, but a signal can't be taken back. Each is sent once, and its answer kept. */
export class SentSignals {
  readonly #answers = new Map<string, boolean[]>();
  /** How often this attempt has asked for each signal. */
  readonly #asked = new Map<string, number>();

  /** Calls `send`, unless an earlier attempt got this far. */
  once(key: string, send: () => boolean): boolean {
    const [answers, at] = [this.#answers.get(key) ?? [], this.#asked.get(key) ?? 0];
    this.#answers.set(key, answers);
    this.#asked.set(key, at + 1);
    answers[at] ??= send();
    return answers[at];
  }

  startAttempt(): void {
    this.#asked.clear();
  }
}
