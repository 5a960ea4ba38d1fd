import type { DataType, Field } from '../../model/data-type.ts';
import type { ExpressionCompiler } from '../../model/table.ts';
import type { DatasetSettings } from '../config/dataset-keys.ts';
import type { Dataset } from './datasets.ts';
import type { Plugins } from './plugins.ts';
import type { Answers, ModelOptions } from './prompts.ts';

/** A column, the length of its text, a constant's text, or the current time. */
export type Operand =
  { readonly column: string } | { readonly lengthOf: string } | { readonly text: string } | { readonly now: true };

export type ColumnRelation = '<' | '<=' | '=' | '<>' | '>=' | '>';

/** Something that a check asks for. */
export type Fact =
  | { readonly kind: 'compare'; readonly left: Operand; readonly operator: ColumnRelation; readonly right: Operand }
  | { readonly kind: 'in'; readonly column: string; readonly texts: readonly string[] }
  | { readonly kind: 'filled'; readonly column: string }
  | { readonly kind: 'matches'; readonly column: string; readonly pattern: RegExp }
  | { readonly kind: 'hasKeys'; readonly column: string; readonly keys: readonly string[] }
  | { readonly kind: 'isList'; readonly column: string };

/** What the layers above lend to this one, which knows no SQL and no files. */
export interface GeneratorHost {
  readonly expressions: ExpressionCompiler;
  /** Facts that help to make a condition true. It may ask for more. */
  factsOf?(sql: string): Fact[];
  /** The text of an expression that is a constant. */
  constantOf?(sql: string): string | undefined;
  typeOf?(sql: string, columns: readonly Field[]): DataType | undefined;
  readonly plugins?: Plugins;
  /** An installed package, or undefined. With `from`, as a config in that file would import it. */
  loadModule?(name: string, from?: string): unknown;
  readDataset?(settings: DatasetSettings, plugins: Plugins | undefined): Dataset;
  /** `path` starts from the folder of `from`, or else from the working folder. A missing file has no answers. */
  readAnswers?(path: string, from: string | undefined, modelOptions: ModelOptions): Answers;
}
