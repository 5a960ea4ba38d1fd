import type { Int } from '../../model/data-type.ts';
import type { Declarations } from '../../model/table.ts';
import type { ConfigProblem } from './config-error.ts';
import type { ProcessorSettings } from './processor-keys.ts';

/** Everything that a config declares. */
export interface CompiledSchema extends Declarations {
  readonly processors?: readonly ProcessorSettings[];
  readonly seed: number;
  /** The instant that default dates lead up to, in microseconds since 1970. */
  readonly now: Int;
  readonly scanLimit: number;
  /** Of tables that were to have rows and got none, and of options that no column uses. */
  readonly warnings: readonly ConfigProblem[];
}
