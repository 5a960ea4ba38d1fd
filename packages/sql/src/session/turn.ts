import { type Store, watched } from '@holorm/core';

// The engine can't put a statement aside, so a long one serves the other sessions from within, on top of its own stack.

/** In milliseconds. Most statements end within the first slice, and so never have another on top of them. */
const FIRST_SLICE = 20;
const SLICE = 2;
/** A statement may hold up the one below it for this long, or for twice as long as that one has run. */
const LEAST_ALLOWANCE = 100;
/** Those that have given way try again each time that the statement below has run this many times as long. */
const GROWTH = 3;
const DEEPEST = 8;

/** Thrown when a statement must give way to a paused one. It is undone, and later run again. */
export class Postponed {
  readonly behind: Turn;

  constructor(behind: Turn) {
    this.behind = behind;
  }
}

/** What the statements on top of a paused one need to know of it. */
export interface Pausable {
  readonly store: Store;
  readonly writes: boolean;
  mustStop(now: number): boolean;
}

/** The innermost comes last. */
const paused: Turn[] = [];

/** One attempt at a statement, on a thread that it shares with other clients. */
export class Turn {
  hasPaused = false;
  readonly #statement: Pausable;
  readonly #serveOthers: () => void;
  readonly #canRestart: boolean;
  /** Moves on by the length of each pause. */
  #began = performance.now();
  #nextPause = this.#began + FIRST_SLICE;
  #ran = 0;
  #nextWake = LEAST_ALLOWANCE;
  readonly #waiters: (() => void)[] = [];

  constructor(statement: Pausable, serveOthers: () => void, canRestart: boolean) {
    this.#statement = statement;
    this.#serveOthers = serveOthers;
    this.#canRestart = canRestart;
  }

  /** A writer has read its rows before it locks them, so nobody else may write or commit while it is paused. */
  static giveWayToWriters(store: Store): void {
    const writer = paused.find((turn) => turn.#statement.store === store && turn.#statement.writes);
    if (writer) throw new Postponed(writer);
  }

  /** Serves the others if its slice is over. */
  pauseIfDue(now: number): void {
    if (now < this.#nextPause) return;
    this.#ran = now - this.#began;
    const below = paused.at(-1);
    const isDeepest = paused.length >= DEEPEST;
    if (below && (isDeepest || this.#ran > Math.max(LEAST_ALLOWANCE, 2 * below.#ran))) this.#giveWay(below);
    if (this.#ran > this.#nextWake) {
      this.#nextWake = GROWTH * this.#ran;
      this.wakeWaiters();
    }
    if (!isDeepest) this.#pause();
    const resumed = performance.now();
    this.#began += resumed - now;
    this.#nextPause = resumed + SLICE;
    const stopping = paused.find((turn) => turn.#statement.mustStop(resumed));
    if (stopping) this.#giveWay(stopping);
  }

  addWaiter(wake: () => void): void {
    this.#waiters.push(wake);
  }

  wakeWaiters(): void {
    for (const wake of this.#waiters.splice(0)) wake();
  }

  #pause(): void {
    this.hasPaused = true;
    paused.push(this);
    try {
      watched(undefined, this.#serveOthers);
    } finally {
      paused.pop();
    }
  }

  #giveWay(to: Turn): void {
    if (this.#canRestart) throw new Postponed(to);
  }
}
