import type { DataType, Int } from '../../model/data-type.ts';
import type { ColumnSettings } from '../config/column-keys.ts';

/** What is known of a column that has no source of values. */
export interface ValueRequest {
  readonly type: DataType;
  /** How many distinct values its keys need. The answer has fewer only if the type does. */
  readonly atLeast: number;
  /** It is part of a unique key, so its values may end up in paths and URLs. */
  readonly isKey: boolean;
  readonly encoding?: ColumnSettings['encoding'];
  readonly seed: number;
  /** In microseconds since 1970. */
  readonly now: Int;
}
