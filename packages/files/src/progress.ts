import { CALLBACK, type Rules, SIGNAL } from '@holorm/core';

/** How far the work has come. */
export interface Progress {
  /** The table that is being written. */
  readonly table: string;
  /** The count of rows done, over all tables. */
  readonly rowsDone: number;
  /** The count of rows to do, over all tables. */
  readonly rowsTotal: number;
}

export interface ProgressOptions {
  /** Called as the work advances. */
  readonly onProgress?: (progress: Progress) => void;
  /** Stops the work when it is aborted. */
  readonly signal?: AbortSignal;
}

export const PROGRESS_RULES: Rules<ProgressOptions> = { onProgress: CALLBACK, signal: SIGNAL };
