/** Something that a call waits for. Unlike a promise, it can be heard of while another statement has the thread. */
export class Wait {
  isOver = false;
  #listener: (() => void) | undefined;

  /** To yield it is to let others go first. */
  static over(): Wait {
    return Object.assign(new Wait(), { isOver: true });
  }

  readonly end = (): void => {
    if (this.isOver) return;
    this.isOver = true;
    this.#listener?.();
  };

  /** Takes one listener, which must only schedule its work: it is called from within whatever ends the wait. */
  onEnd(listener: () => void): void {
    if (this.isOver) listener();
    else this.#listener = listener;
  }
}

/** Like an async function, with `yield` for `await`. */
export type Steps<T> = Generator<Wait, T, void>;

/** Gives a promise only if there is a wait, so that no other session can see a call half done unless it had to wait. */
export function drive<T>(steps: Steps<T>): T | Promise<T> {
  const step = steps.next();
  return step.done ? step.value : new Promise<void>((resume) => step.value.onEnd(resume)).then(() => drive(steps));
}
