export {
  anyOf,
  type Comparison,
  type Condition,
  holds,
  type Link,
  NEVER,
  notNull,
  type RowKey,
} from './access/condition.ts';
export { countRows, searchedCount } from './access/count.ts';
export { estimateDistinct, type GroupRequest, groupRows } from './access/group.ts';
export { GrowingIndex } from './access/growing-index.ts';
export { rowsToRead } from './access/lookup.ts';
export { Meter, type ScanReason } from './access/meter.ts';
export type { Period } from './access/periods.ts';
export type { Reader } from './access/reader.ts';
export { relatedTo } from './access/related.ts';
export { rowTest } from './access/row-test.ts';
export { type ScanRequest, scan } from './access/scan.ts';
export type { Demand } from './access/scan-reason.ts';
export type { OrderTerm } from './access/sort-rows.ts';
export { countWhile } from './arithmetic/search.ts';
export { bundleAtResource } from './bundles/bundles.ts';
export {
  type AnyKey,
  Catalog,
  type CatalogEntry,
  keysOf,
  type StoredIndex,
  type StoredTable,
  type StoredView,
  sameName,
  storedTable,
} from './catalog/catalog.ts';
export { DatabaseState } from './changes/database-state.ts';
export { keyMap, memberTest } from './changes/key-map.ts';
export { compareCells, type Row, type RowId } from './changes/row.ts';
export { SortedSet } from './changes/sorted-set.ts';
export { TableRows } from './changes/table-rows.ts';
export type { Matches } from './columns/column-source.ts';
export { emptySource } from './columns/empty-source.ts';
export type {
  ColumnType,
  GenerateContext,
  InitContext,
  SourceContext,
  SourceFactory,
} from './config/column-functions.ts';
export { SOURCE_KEYS } from './config/column-keys.ts';
export {
  configJsonSchema,
  defineConfig,
  mergeColumnKeys,
  readConfig,
} from './config/config.ts';
export type { Where } from './config/config-error.ts';
export { ConfigError, type ConfigProblem, Problems, problemAt } from './config/config-error.ts';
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
} from './config/config-types.ts';
export type { DatasetSettings } from './config/dataset-keys.ts';
export { nearest, suggest } from './config/nearest.ts';
export {
  AMOUNT,
  CALLBACK,
  COUNT,
  checkOptions,
  FLAG,
  invalidOption,
  oneOf,
  type Rule,
  type Rules,
  SIGNAL,
  TEXT,
} from './config/options.ts';
export { Place, recordOrigin } from './config/place.ts';
export { type ProcessorSettings, readProcessors } from './config/processor-keys.ts';
export type { Count } from './config/scalars.ts';
export { isRecord, type JsonSchema, show } from './config/shape.ts';
export { STANDS_APART } from './config/table-keys.ts';
export { clearTables, deleteAllAtOnce } from './constraints/clear-table.ts';
export { Mutation } from './constraints/mutation.ts';
export { assertNothingDeferred } from './constraints/pending-check.ts';
export { assertNoDuplicates, findConflict } from './constraints/unique.ts';
export { differ, type RowRules, readerOf } from './constraints/write-context.ts';
export {
  DatabaseError,
  type ErrorCode,
  type ErrorFields,
  factsOf,
  HoloError,
  unlessInvalid,
  unsupported,
  withFacts,
} from './errors.ts';
export { SOFT_DELETED } from './guess/times.ts';
export { checkInterrupts, isWatched, watched } from './interrupts.ts';
export { definePlugin } from './plugins/define-plugin.ts';
export type {
  ExportedFile,
  FunctionDefinition,
  PlainRow,
  Plugin,
  PluginSchema,
  Processor,
  RowSource,
  SearchableSource,
} from './plugins/plugin.ts';
export { Plugins, schemaFault } from './plugins/plugins.ts';
export { randomStream, seedOf } from './random/hash.ts';
export type { Amendment } from './schema/amendments.ts';
export { buildBlueprint } from './schema/build-blueprint.ts';
export { sourcesIn } from './schema/check-keys.ts';
export type { Dataset } from './schema/datasets.ts';
export type { Fact, Host, Operand, Relation } from './schema/host.ts';
export { cellOf } from './schema/literals.ts';
export { constraintName } from './schema/names.ts';
export { columnsNamedIn } from './schema/resolve-keys.ts';
export type {
  Blueprint,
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
} from './schema/table.ts';
export { DIALECTS, type DialectName, type Storage, type TypeSystem } from './schema/type-system.ts';
export {
  findSequence,
  INITIAL_COUNTERS,
  positionOf,
  type Sequence,
  type SequencePosition,
  sequenceMaximum,
  sequenceName,
} from './transactions/counters.ts';
export { Blocked, type LockMode, type LockRequest, type TableLockMode, type WaitLimit } from './transactions/locks.ts';
export { type RangeLock, rangeOf } from './transactions/range-lock.ts';
export { Store, type StoreImage } from './transactions/store.ts';
export { type Mark, Transaction } from './transactions/transaction.ts';
export { arrayOf } from './types/array.ts';
export { bytesToHex, hexToBytes } from './types/bytea.ts';
export { isFloat, isInteger, isJson, isNumber, isText, isTimestamp } from './types/classes.ts';
export type { DataType, Datum, Field, Int, TypeKind, Value } from './types/data-type.ts';
export { Decimal, type Rounding, shortUnits } from './types/decimal.ts';
export { defineType, modifyType, spellType, withoutModifiers } from './types/define.ts';
export { enumType } from './types/enum.ts';
export { type Float, roundDigits, roundHalfEven, toFloat } from './types/floats.ts';
export { toInt } from './types/integers.ts';
export { compareJson, writeJsonb } from './types/json/json.ts';
export { type Json, type JsonMember, readJson, splitJson } from './types/json/json-reader.ts';
export { packValues, unpackValues } from './types/members.ts';
export { isFiniteNumeric, numericOf } from './types/numeric.ts';
export { compareNative, compareText } from './types/order.ts';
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
export { recordOf } from './types/record.ts';
export { countBytes, countCharacters, lowerCase, sliceCharacters, trimPadding, upperCase } from './types/text.ts';
export {
  civilFromDays,
  daysFromCivil,
  daysInMonth,
  isEndless,
  joinTimestamp,
  MICROS_PER_DAY,
  splitTimestamp,
} from './types/time/calendar.ts';
export { intervalSpan, packInterval, unpackInterval } from './types/time/interval.ts';
export { findTimeUnit, type Interval, type TimeUnit } from './types/time/interval-input.ts';
export { findZone, type Zone } from './types/time/zones.ts';
export { parseTypeName, resolveType } from './types/type-names.ts';
export { types } from './types/types.ts';
export { rangeSet } from './value-sets/range.ts';
export { uuidSet } from './value-sets/uuid.ts';
export { mapSet } from './value-sets/value-set.ts';
export type { Answers, Briefing, Inquiry, Question } from './written/questions.ts';
export { compileTemplate, templateValue } from './written/template.ts';
