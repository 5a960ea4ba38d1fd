// The parts of MikroORM 6 and 7 that the adapter reads. It imports neither, so it works with whichever the app has.

export interface Configuration {
  get(key: string): unknown;
  set(key: string, value: unknown): void;
  getDriver(): Driver;
  getExtension(name: string): object | undefined;
}

export interface Discovery {
  afterDiscovered?(storage: MetadataStorage, platform: Platform): unknown;
}

export interface Platform {
  getConfig(): Configuration;
  getDefaultSchemaName(): string | undefined;
  getSchemaGenerator(driver: Driver, em: unknown): { getTargetSchema(schema?: string): TargetSchema };
  getIndexName(table: string, columns: string[], type: 'check'): string;
  quoteIdentifier(name: string): string;
}

export interface Driver {
  readonly config: Configuration;
  readonly connection: object;
  readonly replicas: readonly object[];
  getPlatform(): Platform;
  setMetadata(metadata: MetadataStorage): void;
  createEntityManager(): unknown;
}

export type DriverClass = new (config: Configuration) => Driver;

export interface MetadataStorage {
  getAll(): Map<unknown, Metadata> | Record<string, Metadata>;
}

export interface Metadata {
  readonly className: string;
  readonly class?: abstract new (...args: never[]) => object;
  readonly tableName: string;
  readonly schema?: string;
  readonly root: Metadata;
  readonly props: readonly EntityProperty[];
  readonly properties: Readonly<Record<string, EntityProperty>>;
  readonly abstract?: boolean;
  readonly embeddable?: boolean;
  readonly pivotTable?: boolean;
  readonly discriminatorColumn?: string;
  readonly discriminatorValue?: string | number;
  readonly tptParent?: Metadata;
  readonly polymorphicDiscriminatorMap?: Readonly<Record<string, unknown>>;
  getPrimaryProps(): readonly EntityProperty[];
  readonly filters: Readonly<Record<string, { readonly cond: unknown }>>;
}

export interface EntityProperty {
  readonly name: string;
  readonly kind: 'scalar' | '1:1' | '1:m' | 'm:1' | 'm:n' | 'embedded';
  readonly type: string;
  readonly runtimeType?: string;
  readonly fieldNames?: readonly string[];
  readonly columnTypes?: readonly string[];
  readonly referencedColumnNames?: readonly string[];
  readonly targetMeta?: Metadata;
  readonly customType?: {
    convertToJSValue(value: unknown, platform: Platform): unknown;
    convertToDatabaseValue(value: unknown, platform: Platform): unknown;
  };
  /** The property that holds it, and its own name there. */
  readonly embedded?: readonly [string, string];
  readonly embeddedProps?: Readonly<Record<string, EntityProperty>>;
  readonly embeddable?: Metadata['class'];
  readonly pivotEntity?: unknown;
  readonly items?: readonly unknown[];
  readonly persist?: boolean;
  readonly nullable?: boolean;
  readonly owner?: boolean;
  readonly mappedBy?: string;
  readonly object?: boolean;
  readonly array?: boolean;
  readonly version?: boolean;
  readonly onCreate?: unknown;
  readonly onUpdate?: unknown;
  readonly polymorphic?: boolean;
  readonly targetKey?: string;
  readonly discriminatorMap?: Readonly<Record<string, unknown>>;
}

/** The schema that MikroORM's generator would create. */
export interface TargetSchema {
  getTables(): readonly TargetTable[];
  getViews?(): readonly TargetView[];
  getNativeEnums?(): Readonly<Record<string, { readonly name: string; readonly items: readonly string[] }>>;
}

export interface TargetView {
  readonly name: string;
  readonly schema?: string;
  readonly definition: string;
  readonly materialized?: boolean;
}

export interface TargetTable {
  readonly name: string;
  readonly schema?: string;
  getColumns(): readonly TargetColumn[];
  getIndexes(): readonly TargetIndex[];
  getChecks(): readonly { readonly name: string; readonly expression: string }[];
  getForeignKeys(): Readonly<Record<string, TargetForeignKey>>;
  getTriggers?(): readonly { readonly name: string }[];
  readonly rlsEnabled?: boolean;
}

export interface TargetColumn {
  readonly name: string;
  readonly type: string;
  readonly mappedType: object;
  readonly nullable?: boolean;
  readonly unsigned?: boolean;
  readonly autoincrement?: boolean;
  readonly default?: string | number | boolean | null;
  readonly generated?: string;
  readonly extra?: string;
  readonly collation?: string;
  readonly enumItems?: readonly unknown[];
  readonly nativeEnumName?: string;
}

export interface TargetIndex {
  readonly keyName: string;
  readonly columnNames: readonly string[];
  readonly primary: boolean;
  readonly unique: boolean;
  readonly type?: unknown;
  readonly expression?: string;
  readonly where?: string;
  readonly deferMode?: string;
}

export interface TargetForeignKey {
  readonly constraintName: string;
  readonly columnNames: readonly string[];
  readonly referencedColumnNames: readonly string[];
  readonly deleteRule?: string;
  readonly updateRule?: string;
  readonly deferMode?: string;
}

/** Whether it is of MikroORM's class of that name, or of a class derived from it. */
export function isA(value: object | undefined, className: string): boolean {
  for (let level = value && Object.getPrototypeOf(value); level; level = Object.getPrototypeOf(level)) {
    if (level.constructor?.name === className) return true;
  }
  return false;
}

/** MikroORM 7 holds copies of an entity's metadata, so identity doesn't tell. */
export function isSameEntity(one: Metadata, other: Metadata | undefined): boolean {
  return one.className === other?.className && one.class === other.class;
}
