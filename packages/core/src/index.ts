export { columnsNamedIn } from './definition/columns-named.ts';
export { ConstraintBuilder } from './definition/constraint-builder.ts';
export type { TakenNames } from './definition/default-name.ts';
export { hasMigrationColumns, isNamedMigrationTable } from './definition/migration-history.ts';
export type {
  ColumnDefinition,
  ForeignKeyDefinition,
  KeyDefinition,
  TableDefinition,
} from './definition/table-definition.ts';
export {
  DatabaseError,
  type ErrorCode,
  type ErrorFields,
  errorFactsOf,
  HoloError,
  unlessInvalid,
  unsupported,
  WARNING_NAME,
  withFacts,
} from './errors.ts';
export { compileSchema } from './generate/compile/compile-schema.ts';
export type {
  GenerateContext,
  InitContext,
  SourceContext,
  SourceFactory,
} from './generate/config/column-functions.ts';
export { SOURCE_KEYS } from './generate/config/column-keys.ts';
export type { CompiledSchema } from './generate/config/compiled-schema.ts';
export { configJsonSchema, defineConfig, mergeColumnKeys, readConfig } from './generate/config/config.ts';
export { ConfigError, type ConfigProblem, Problems, problemAt } from './generate/config/config-error.ts';
export type {
  CaseConfig,
  ColumnConfig,
  ColumnDefaults,
  DatasetConfig,
  DistributionConfig,
  GuessRule,
  HoloConfig,
  MemberConfig,
  ModelConfig,
  ProcessorConfig,
  SchemaConfig,
  TableConfig,
  TableDefaults,
  ValueConfig,
} from './generate/config/config-types.ts';
export type { DatasetSettings } from './generate/config/dataset-keys.ts';
export { editionOf } from './generate/config/edition-keys.ts';
export { suggest } from './generate/config/nearest.ts';
export {
  AMOUNT,
  ANY_TEXT,
  CALLBACK,
  COUNT,
  checkOptions,
  FLAG,
  invalidOption,
  type OptionRule,
  oneOf,
  type Rules,
  SIGNAL,
  WHOLE_NUMBER,
} from './generate/config/options.ts';
export { Place, recordOrigin } from './generate/config/place.ts';
export type {
  ExportedFile,
  FunctionDefinition,
  PlainRow,
  Plugin,
  PluginSchema,
  Processor,
  RowSource,
  SearchableSource,
} from './generate/config/plugin.ts';
export { type ProcessorSettings, readProcessors } from './generate/config/processor-keys.ts';
export type { Count } from './generate/config/scalars.ts';
export { isRecord, type JsonSchema, show } from './generate/config/shape.ts';
export { STANDS_APART } from './generate/config/table-keys.ts';
export { SOFT_DELETED } from './generate/guess/times.ts';
export type { Edition } from './generate/layout/edition.ts';
export type { Amendment } from './generate/spec/amendments.ts';
export {
  APP_FACTS,
  type DocumentRelation,
  type ParentRows,
  type PropertyFacts,
  type PropertyGuess,
  type TableFacts,
} from './generate/spec/app-facts.ts';
export { sourcesIn } from './generate/spec/check-keys.ts';
export type { Dataset } from './generate/spec/datasets.ts';
export { definePlugin } from './generate/spec/define-plugin.ts';
export type { ColumnRelation, Fact, GeneratorHost, Operand } from './generate/spec/host.ts';
export { cellOf } from './generate/spec/literals.ts';
export { Plugins, schemaFault } from './generate/spec/plugins.ts';
export type { Answers, ModelOptions, PromptSet, Question } from './generate/spec/prompts.ts';
export { compileTemplate, templateValue } from './generate/spec/template.ts';
export { rangeSet } from './generate/value-sets/range.ts';
export { uuidSet } from './generate/value-sets/uuid.ts';
export { bundleAtResource } from './generate/vocabulary/bundles.ts';
export { checkInterrupts, isWatched, meterInputRows, watched } from './interrupts.ts';
export { randomStream, seedOf } from './math/hash.ts';
export { countWhile } from './math/search.ts';
export type { ColumnType } from './model/column-type.ts';
export type { DataType, Datum, Field, Int, TypeKind, Value } from './model/data-type.ts';
export { emptySource } from './model/empty-source.ts';
export type {
  Check,
  Column,
  Deferral,
  ExpressionCompiler,
  ForeignKey,
  Index,
  QualifiedName,
  ReferentialAction,
  Table,
  UniqueKey,
  View,
} from './model/table.ts';
export { DIALECTS, type DialectName, POSTGRES_VERSION, type Storage, type TypeSystem } from './model/type-system.ts';
export { mapSet } from './model/value-set.ts';
export {
  anyOf,
  type Comparison,
  type Condition,
  holds,
  type Link,
  NEVER,
  notNull,
  type RowKey,
} from './storage/access/condition.ts';
export { countRows, searchedCount } from './storage/access/count.ts';
export { estimateDistinct, type GroupRequest, groupRows } from './storage/access/group.ts';
export { GrowingIndex } from './storage/access/growing-index.ts';
export { rowsToRead } from './storage/access/lookup.ts';
export type { Period } from './storage/access/periods.ts';
export type { Reader } from './storage/access/reader.ts';
export { relatedTo } from './storage/access/related.ts';
export { RowBudget, type ScanReason } from './storage/access/row-budget.ts';
export { rowTest } from './storage/access/row-test.ts';
export { type ScanRequest, scan } from './storage/access/scan.ts';
export type { FullScanReason } from './storage/access/scan-reason.ts';
export type { OrderTerm } from './storage/access/sort-rows.ts';
export {
  type AnyKey,
  Catalog,
  type CatalogEntry,
  type StoredIndex,
  type StoredTable,
  type StoredView,
  sameName,
  storedTable,
  uniqueKeysOf,
} from './storage/changes/catalog.ts';
export { DatabaseState } from './storage/changes/database-state.ts';
export { keyMap, memberTest } from './storage/changes/key-map.ts';
export { compareCells, type Row, type RowId } from './storage/changes/row.ts';
export { SortedSet } from './storage/changes/sorted-set.ts';
export { TableRows } from './storage/changes/table-rows.ts';
export { clearTables, deleteAllAtOnce } from './storage/writes/clear-table.ts';
export {
  findSequence,
  INITIAL_COUNTERS,
  type Sequence,
  type SequencePosition,
  sequenceMaximum,
  sequenceName,
  sequencePositionOf,
} from './storage/writes/counters.ts';
export {
  Blocked,
  type LockMode,
  type LockRequest,
  type TableLockMode,
  type WaitLimit,
} from './storage/writes/locks.ts';
export { Mutation } from './storage/writes/mutation.ts';
export { assertNothingDeferred } from './storage/writes/pending-check.ts';
export { type RangeLock, rangeOf } from './storage/writes/range-lock.ts';
export { Store, type StoreImage } from './storage/writes/store.ts';
export { type Mark, Transaction } from './storage/writes/transaction.ts';
export { assertNoDuplicates, findConflict } from './storage/writes/unique.ts';
export { type RowRules, readerOf } from './storage/writes/write-context.ts';
export { arrayOf } from './types/basic/array.ts';
export { bytesToHex, hexToBytes } from './types/basic/bytea.ts';
export { Decimal, type Rounding, shortUnits } from './types/basic/decimal.ts';
export { defineType, formatType, modifyType, withoutModifiers } from './types/basic/define.ts';
export { enumType } from './types/basic/enum.ts';
export { roundDigits, roundHalfEven, toFloat } from './types/basic/floats.ts';
export { toInt } from './types/basic/integers.ts';
export { packValues, unpackValues } from './types/basic/members.ts';
export { isFiniteNumeric, numericOf } from './types/basic/numeric.ts';
export { compareNative, compareText } from './types/basic/order.ts';
export { recordOf } from './types/basic/record.ts';
export { countBytes, countCharacters, lowerCase, sliceCharacters, trimPadding, upperCase } from './types/basic/text.ts';
export { isFloat, isInteger, isJson, isNumber, isText, isTimestamp } from './types/classes.ts';
export { compareJson, writeJsonb } from './types/json/json.ts';
export { type Json, type JsonMember, readJson, splitJson } from './types/json/json-reader.ts';
export { fromPlain, toPlain } from './types/plain.ts';
export { readGeometry, writeGeometry } from './types/rare/geometry.ts';
export { readHstore, writeHstore } from './types/rare/hstore.ts';
export { type Address, addressPrefix, readAddress, writeHost } from './types/rare/network.ts';
export {
  type Bound,
  compareBounds,
  makeRange,
  type Range,
  rangeSubtype,
  readRange,
  writeRange,
} from './types/rare/ranges.ts';
export { readTsQuery, type TsQuery, type TsTerm, writeTsQuery } from './types/rare/tsquery.ts';
export { type Occurrence, readTsVector, type TsVector, writeTsVector } from './types/rare/tsvector.ts';
export { readVector } from './types/rare/vectors.ts';
export {
  civilFromDays,
  dayOfYear,
  daysFromCivil,
  daysInMonth,
  isEndless,
  joinTimestamp,
  MICROS_PER_DAY,
  MONTHS,
  splitTimestamp,
} from './types/time/calendar.ts';
export { intervalSpan, packInterval, unpackInterval } from './types/time/interval.ts';
export { findTimeUnit, type Interval, type TimeUnit } from './types/time/interval-input.ts';
export { findZone, type Zone } from './types/time/zones.ts';
export { parseTypeName, resolveType } from './types/type-names.ts';
export { types } from './types/types.ts';
