import {
  type Amendment,
  Catalog,
  type CompiledSchema,
  compileSchema,
  DatabaseError,
  DatabaseState,
  type DataType,
  type Edition,
  type ExpressionCompiler,
  type Field,
  type HoloConfig,
  INITIAL_COUNTERS,
  type Int,
  Plugins,
  type StoredTable,
  type StoredView,
  type StoreImage,
  storedTable,
  type Table,
  unlessInvalid,
} from '@holorm/core';
import {
  bindRowExpression,
  bindView,
  Compiler,
  type Dialect,
  type Env,
  endRun,
  evaluate,
  type Grammar,
  LIFT_LITERALS,
  lenientGrammar,
  type Namespace,
  newBinder,
  queryRows,
  quoteName,
  type RowExpression,
  remembered,
  rootEnv,
  StatementCache,
  type SystemCatalog,
  tableFor,
  typeOfExpression,
  withCells,
} from '@holorm/sql';
import { constantOf, factsOf } from './check-facts.ts';
import { detachedRun } from './detached-run.ts';
import type { FileAccess } from './file-access.ts';
import { Origins, type StateOrigin } from './origins.ts';
import { OwnFunctions } from './own-functions.ts';
import { buildRepaired, type HintTest } from './repairs.ts';
import type { SampleConversion } from './validate-sample.ts';

/** The options of `openDatabase`. */
export interface DatabaseOptions {
  /** Accept PostgreSQL's SQL alone, and start with its search path. Otherwise HoloDB's additions work too. */
  readonly strictSyntax?: boolean;
  /** @internal The `search_path` that every connection starts with. */
  readonly searchPath?: string;
  /** @internal What MySQL and SQLite call the schema `public`. */
  readonly databaseName?: string;
  /** @internal The app's conversions, which are tried on computed values at start. */
  readonly conversions?: readonly SampleConversion[];
  /** @internal For a config that comes from entities, whose unhinted columns give way to checks and conversions. */
  readonly isHinted?: HintTest;
  /** @internal What the first release made of the same entities, for the state files that it saved. */
  readonly earlierConfig?: () => HoloConfig;
  /**
   * The planner's rules to leave out, by name. Results stay the same, and only their cost changes.
   *
   * @experimental It is an aid to debugging. What each rule does may change in any release.
   */
  readonly disabledRules?: readonly string[];
}

/** The code that a config names, and that is loaded only then. */
export interface LoadedParts {
  readonly dialect: Dialect;
  /** Absent for the first. */
  readonly edition: Edition | undefined;
}

export type SystemCatalogMaker = (
  namespace: Namespace,
  fieldsOf: (view: StoredView) => readonly Field[],
) => SystemCatalog;

/** A declared materialized view that takes more rows than this to compute is not stored. */
const MOST_ROWS_FOR_A_VIEW = 1_000_000;

/** What a database shares with its forks: the config's tables, users' functions, the engine and all caches. */
export class SharedRuntime {
  readonly dialect: Dialect;
  readonly databaseName: string;
  readonly #isNamed: boolean;
  readonly compiledSchema: CompiledSchema;
  readonly pristine: StoreImage;
  readonly origins: Origins;
  readonly compiler: Compiler;
  readonly scripts: StatementCache;
  readonly initialSettings: ReadonlyMap<string, string>;
  readonly files: FileAccess;
  readonly plugins: Plugins;
  /** TypeORM's data source or MikroORM's driver, if the config came from entities. Seeding asks it for its DDL. */
  orm: object | undefined;
  readonly #edition: Edition | undefined;
  readonly #grammar: Grammar;
  readonly #functions: OwnFunctions;
  readonly #initialContents = new Map<StoredView, StoredTable | Catalog>();
  readonly #unwritten = new Map<StateOrigin, Catalog>();
  #namespaces = new WeakMap<Catalog, Map<string, Namespace>>();
  #rowExpressions = new WeakMap<Table, Map<DataType, Map<string, RowExpression>>>();
  #makeSystem: SystemCatalogMaker | undefined;
  #users = 0;

  constructor(config: unknown, { dialect, edition }: LoadedParts, options: DatabaseOptions, files: FileAccess) {
    const { strictSyntax = false, searchPath, disabledRules = [], conversions = [], isHinted, earlierConfig } = options;
    this.compiler = new Compiler(disabledRules);
    this.dialect = dialect;
    this.#edition = edition;
    this.#isNamed = options.databaseName !== undefined;
    this.databaseName = options.databaseName ?? (dialect.name === 'sqlite' ? 'main' : 'holorm');
    this.#functions = new OwnFunctions(dialect);
    this.files = files;
    this.plugins = new Plugins(config, files.loadModule);
    for (const definition of this.plugins.functions) this.#functions.add(definition);
    this.#grammar = strictSyntax || dialect.name !== 'postgres' ? dialect.grammar : lenientGrammar;
    const {
      origin: first,
      amendments,
      warnings,
    } = buildRepaired({
      build: (amendments) => this.#build(config, undefined, amendments),
      sampleContextOf: ({ pristine, compiledSchema }) => ({
        compile: (sql, table, type) => this.#compileExpression(pristine.state, sql, table, type, compiledSchema.now),
        dialect,
        conversions,
      }),
      isHinted,
    });
    const readsClock = (config as HoloConfig).now === 'now';
    this.origins = new Origins(
      first,
      readsClock ? (now) => this.#build(config, now, amendments) : undefined,
      earlierConfig && ((now) => this.#build(earlierConfig(), readsClock ? now : undefined)),
    );
    this.compiledSchema = first.compiledSchema;
    this.pristine = first.pristine;
    this.scripts = new StatementCache(dialect, this.#grammar, !disabledRules.includes(LIFT_LITERALS));
    const path = [...new Set([...this.compiledSchema.schemas, 'public'])].map(quoteName).join(', ');
    const initialPath = searchPath ?? (strictSyntax ? undefined : path);
    this.initialSettings = new Map(
      Object.entries({ ...dialect.rules.settings, ...(initialPath !== undefined && { search_path: initialPath }) }),
    );
    for (const warning of warnings) files.warn(warning);
  }

  #build(config: unknown, clock?: Int, amendments?: readonly Amendment[]): StateOrigin {
    const { loadModule, readDataset, readAnswers } = this.files;
    // It has no tables while they are being built, which may already take expressions.
    let state = new DatabaseState(new Catalog(['public'], []));
    const compiledSchema = compileSchema(config, {
      clock,
      amendments,
      edition: this.#edition,
      typeSystem: this.dialect.rules.typeSystem,
      expressions: (sql, table, type, now = clock) => this.#compileExpression(state, sql, table, type, now),
      factsOf: (sql) => factsOf(sql, this.#grammar),
      constantOf: (sql) => constantOf(sql, this.#grammar),
      typeOf: (sql, columns) =>
        unlessInvalid(() => typeOfExpression(this.namespace(new Catalog(['public'], []), ['public']), columns, sql)),
      plugins: this.plugins,
      loadModule,
      readDataset,
      readAnswers,
    });
    state = new DatabaseState(Catalog.of(compiledSchema));
    return { compiledSchema, pristine: { state, counters: INITIAL_COUNTERS } };
  }

  retain(): void {
    this.#users++;
  }

  release(): void {
    if (--this.#users === 0) this.compiler.close();
  }

  /** From now on, statements of this database and its forks can read the system catalog. */
  useSystemCatalog(make: SystemCatalogMaker): void {
    if (this.#makeSystem === make) return;
    this.#makeSystem = make;
    this.#namespaces = new WeakMap();
  }

  addFunction(add: (functions: OwnFunctions) => void): void {
    add(this.#functions);
    this.#namespaces = new WeakMap();
    this.#rowExpressions = new WeakMap();
  }

  /** The same object for as long as names keep their meaning, so what was bound in it stays good. */
  namespace(catalog: Catalog, searchPath: readonly string[]): Namespace {
    const database =
      !this.dialect.traits.hasSchemas && !catalog.schemas.includes(this.databaseName) ? this.databaseName : undefined;
    const byPath = remembered(this.#namespaces, catalog, () => new Map<string, Namespace>());
    return remembered(byPath, searchPath.join('\0'), () =>
      this.#withSystem({
        catalog,
        searchPath,
        dialect: this.dialect,
        grammar: this.#grammar,
        database,
        hidesPublic: database !== undefined && this.#isNamed,
        ownRoutine: (name, shape) => this.#functions.find(name, shape),
        initialContents: (view) => remembered(this.#initialContents, view, () => this.#materialize(view)),
      }),
    );
  }

  #withSystem(namespace: Namespace): Namespace {
    const fieldsOf = (view: StoredView): readonly Field[] =>
      unlessInvalid(() => tableFor(view, bindView(newBinder(whole), view)).columns) ?? [];
    const system = this.#makeSystem?.(namespace, fieldsOf);
    const whole = system ? { ...namespace, system, dialect: system.dialect } : namespace;
    return whole;
  }

  rowExpression(catalog: Catalog, table: Table, sql: string, type: DataType): RowExpression {
    const byType = remembered(this.#rowExpressions, table, () => new Map<DataType, Map<string, RowExpression>>());
    const bySql = remembered(byType, type, () => new Map<string, RowExpression>());
    return remembered(bySql, sql, () => bindRowExpression(this.namespace(catalog, ['public']), table, sql, type));
  }

  /** `public` always exists, but is listed only if it was declared or holds something. */
  shownSchemas({ schemas, entries }: Catalog): string[] {
    const isUsed = this.compiledSchema.schemas.includes('public') || entries.some(({ schema }) => schema === 'public');
    return schemas.filter((schema) => schema !== 'public' || isUsed);
  }

  #detached(state: DatabaseState, limit: number, now?: Int): Env {
    return rootEnv(detachedRun(this, state, limit, now));
  }

  #compileExpression(
    state: DatabaseState,
    sql: string,
    table: Table,
    type: DataType,
    now?: Int,
  ): ReturnType<ExpressionCompiler> {
    const { expr, row } = this.rowExpression(state.catalog, table, sql, type);
    const env = this.#detached(state, 0, now);
    return (cell) => evaluate(expr, withCells(env, row, cell));
  }

  #materialize(view: StoredView): StoredTable | Catalog {
    const origin = this.origins.of([view]);
    const query = bindView(newBinder(this.namespace(origin.pristine.state.catalog, ['public'])), view);
    const table = tableFor(view, query);
    const { scanLimit, now } = origin.compiledSchema;
    const env = this.#detached(origin.pristine.state, Math.min(scanLimit, MOST_ROWS_FOR_A_VIEW), now);
    try {
      let rows = table.baseRows;
      for (const row of queryRows(query.block, env, true)) rows = rows.with(-1 - rows.size, row);
      return storedTable(table, rows);
    } catch (error) {
      if (error instanceof DatabaseError && error.code === '54000')
        return remembered(this.#unwritten, origin, () => Catalog.of(origin.compiledSchema));
      throw error;
    } finally {
      endRun(env.run);
    }
  }
}
