import type { GenerateContext, InitContext, SourceFactory } from './column-functions.ts';
import type { Plugin } from './plugin.ts';
import type { Count } from './scalars.ts';

// `pnpm api` generates the rest of this file from the definitions of the keys. Edit those, not this.

/** A whole database: its schemas, their tables, and the values of their columns. */
export interface HoloConfig {
  /**
   * The JSON Schema that editors check the file against.
   *
   * Example: `$schema: ./holorm.schema.json`
   */
  $schema?: string;
  /**
   * Which rules make the rows. 2 gives rows that agree with each other. 1, the default, gives the first release's rows for ever.
   *
   * Example: `edition: 2`
   */
  edition?: 1 | 2;
  /**
   * The server whose SQL and types the database has. postgres by default.
   *
   * Example: `dialect: mysql`
   */
  dialect?: 'postgres' | 'mysql' | 'mariadb' | 'sqlite' | 'POSTGRES' | 'MYSQL' | 'MARIADB' | 'SQLITE';
  /**
   * The same seed always gives the same rows, and another seed gives other rows. 0 by default.
   *
   * Example: `seed: 42`
   */
  seed?: Count;
  /**
   * The instant that dates lead up to, 2026-01-01 by default. 'now' reads the clock.
   *
   * Example: `now: '2026-01-01T00:00:00Z'`
   */
  now?: Date | string;
  /**
   * The BCP 47 tag of the locale that names, addresses, phone numbers, currency and text are from. Its data comes from the package `@faker-js/faker`. It needs edition 2.
   *
   * Example: `locale: de-DE`
   */
  locale?: string;
  /**
   * The password that every password-hash column matches, or a hash to store as it is. It needs edition 2.
   *
   * Example: `password: demo`
   */
  password?:
    | string
    | {
        /**
         * A hash to store as it is.
         *
         * Example: `hash: '$argon2id$v=19$…'`
         */
        hash: string;
      };
  /**
   * Rules for columns with no hint, tried before the built-in ones.
   *
   * Example: `guesses: [{ names: [size], use: { values: [S, M, L] } }]`
   */
  guesses?: readonly GuessRule[];
  /**
   * The plugins to load: packages, paths or objects.
   *
   * Example: `plugins: [holorm-plugin-books]`
   */
  plugins?: readonly (string | Plugin)[];
  /**
   * How files are exported.
   *
   * Example: `export: { processors: [{ dropColumns: [id] }] }`
   */
  export?: {
    /**
     * What is done to the rows, in order.
     *
     * Example: `processors: [{ dropColumns: [id] }]`
     */
    processors?: readonly ProcessorConfig[] | undefined;
  };
  /**
   * The most rows that one statement may scan. 20,000,000 by default.
   *
   * Example: `scanLimit: 20000000`
   */
  scanLimit?: Count;
  /**
   * Keys that schemas inherit.
   *
   * Example: `schemaDefaults: { tableDefaults: { size: 120 } }`
   */
  schemaDefaults?: {
    /**
     * Keys that tables inherit.
     *
     * Example: `tableDefaults: { size: 120 }`
     */
    tableDefaults?: TableDefaults | undefined;
    /**
     * Keys that columns inherit.
     *
     * Example: `columnDefaults: { shuffleQuality: high }`
     */
    columnDefaults?: ColumnDefaults | undefined;
    /**
     * The schema's tables.
     *
     * Example: `tables: [{ name: users, columns: [{ name: id, mode: counter }] }]`
     */
    tables?: readonly TableConfig[] | undefined;
  };
  /**
   * Keys that tables inherit.
   *
   * Example: `tableDefaults: { size: 120 }`
   */
  tableDefaults?: TableDefaults;
  /**
   * Keys that columns inherit.
   *
   * Example: `columnDefaults: { shuffleQuality: high }`
   */
  columnDefaults?: ColumnDefaults;
  /**
   * The database's schemas.
   *
   * Example: `schemas: [{ name: shop, tables: [] }]`
   */
  schemas?: readonly SchemaConfig[];
}

/** Gives values to the columns that have no hint and whose names it matches. */
export interface GuessRule {
  /**
   * The last words of a column's name, in any casing, or its first and a *.
   *
   * Example: `names: [sku, part number]`
   */
  names: readonly string[];
  /**
   * The word before those, or if there is none, the last of the table's name.
   *
   * Example: `of: [product]`
   */
  of?: readonly string[];
  /**
   * The types that the rule is for. All by default.
   *
   * Example: `types: [text]`
   */
  types?: readonly (
    | 'text'
    | 'integer'
    | 'bigint'
    | 'decimal'
    | 'boolean'
    | 'timestamp'
    | 'date'
    | 'time'
    | 'json'
    | 'array'
    | 'TEXT'
    | 'INTEGER'
    | 'BIGINT'
    | 'DECIMAL'
    | 'BOOLEAN'
    | 'TIMESTAMP'
    | 'DATE'
    | 'TIME'
    | 'JSON'
    | 'ARRAY'
  )[];
  /**
   * The column keys that such a column gets.
   *
   * Example: `use: { valuesPattern: '[A-Z]{3}-[0-9]{4}' }`
   */
  use: ValueConfig;
}

/** The keys that decide a column's values. At most one of them may be a source of values, such as `values` or `expr`. */
export interface ValueConfig {
  /**
   * A list of values. Duplicates are dropped.
   *
   * Example: `values: [small, medium, large]`
   */
  values?: readonly unknown[];
  /**
   * A file with one value a line, beside the config or in resources/.
   *
   * Example: `valuesResource: brands.txt`
   */
  valuesResource?: string;
  /**
   * Takes the values from a built-in list.
   *
   * Example: `valuesBundle: cities`
   */
  valuesBundle?:
    | 'cities'
    | 'colors'
    | 'countries'
    | 'female-forenames'
    | 'forenames'
    | 'fruits'
    | 'log-levels'
    | 'lorem'
    | 'male-forenames'
    | 'months'
    | 'surnames'
    | 'weekdays'
    | 'CITIES'
    | 'COLORS'
    | 'COUNTRIES'
    | 'FEMALE-FORENAMES'
    | 'FORENAMES'
    | 'FRUITS'
    | 'LOG-LEVELS'
    | 'LOREM'
    | 'MALE-FORENAMES'
    | 'MONTHS'
    | 'SURNAMES'
    | 'WEEKDAYS';
  /**
   * Values between two inclusive bounds, which may be numbers, dates, times or durations.
   *
   * Example: `valuesRange: [1, 100]`
   */
  valuesRange?: readonly unknown[];
  /**
   * All the strings that match a regular expression. They can be searched and sorted with no scan.
   *
   * Example: `valuesPattern: '[A-F]{3}-[0-9]{2}'`
   */
  valuesPattern?: string;
  /**
   * A random match of a regular expression, which may have back-references and lookarounds. A search scans it.
   *
   * Example: `valuesDynamicPattern: '(a|b)+-\1'`
   */
  valuesDynamicPattern?: string;
  /**
   * Filler text of this kind.
   *
   * Example: `valuesTextKind: sentence`
   */
  valuesTextKind?:
    | 'phrase'
    | 'title'
    | 'sentence'
    | 'paragraph'
    | 'markdown'
    | 'html'
    | 'PHRASE'
    | 'TITLE'
    | 'SENTENCE'
    | 'PARAGRAPH'
    | 'MARKDOWN'
    | 'HTML';
  /**
   * Takes the values of another column: `[column]`, `[table, column]` or `[schema, table, column]`. It declares no constraint.
   *
   * Example: `valuesForeignColumn: [users, id]`
   */
  valuesForeignColumn?: readonly string[];
  /**
   * Values of a kind that Holorm knows.
   *
   * Example: `valuesKind: email`
   */
  valuesKind?:
    | 'uuid'
    | 'ulid'
    | 'token'
    | 'passwordHash'
    | 'code'
    | 'firstName'
    | 'lastName'
    | 'fullName'
    | 'gender'
    | 'jobTitle'
    | 'email'
    | 'username'
    | 'phone'
    | 'address'
    | 'city'
    | 'region'
    | 'postalCode'
    | 'country'
    | 'countryCode'
    | 'currency'
    | 'locale'
    | 'language'
    | 'timezone'
    | 'company'
    | 'department'
    | 'product'
    | 'category'
    | 'tag'
    | 'label'
    | 'title'
    | 'task'
    | 'slug'
    | 'description'
    | 'productDescription'
    | 'article'
    | 'bio'
    | 'comment'
    | 'url'
    | 'imageUrl'
    | 'domain'
    | 'path'
    | 'fileName'
    | 'mimeType'
    | 'ip'
    | 'macAddress'
    | 'userAgent'
    | 'version'
    | 'color'
    | 'createdAt'
    | 'updatedAt'
    | 'deletedAt'
    | 'pastAt'
    | 'futureAt'
    | 'startsAt'
    | 'endsAt'
    | 'person'
    | 'UUID'
    | 'ULID'
    | 'TOKEN'
    | 'PASSWORDHASH'
    | 'CODE'
    | 'FIRSTNAME'
    | 'LASTNAME'
    | 'FULLNAME'
    | 'GENDER'
    | 'JOBTITLE'
    | 'EMAIL'
    | 'USERNAME'
    | 'PHONE'
    | 'ADDRESS'
    | 'CITY'
    | 'REGION'
    | 'POSTALCODE'
    | 'COUNTRY'
    | 'COUNTRYCODE'
    | 'CURRENCY'
    | 'LOCALE'
    | 'LANGUAGE'
    | 'TIMEZONE'
    | 'COMPANY'
    | 'DEPARTMENT'
    | 'PRODUCT'
    | 'CATEGORY'
    | 'TAG'
    | 'LABEL'
    | 'TITLE'
    | 'TASK'
    | 'SLUG'
    | 'DESCRIPTION'
    | 'PRODUCTDESCRIPTION'
    | 'ARTICLE'
    | 'BIO'
    | 'COMMENT'
    | 'URL'
    | 'IMAGEURL'
    | 'DOMAIN'
    | 'PATH'
    | 'FILENAME'
    | 'MIMETYPE'
    | 'IP'
    | 'MACADDRESS'
    | 'USERAGENT'
    | 'VERSION'
    | 'COLOR'
    | 'CREATEDAT'
    | 'UPDATEDAT'
    | 'DELETEDAT'
    | 'PASTAT'
    | 'FUTUREAT'
    | 'STARTSAT'
    | 'ENDSAT'
    | 'PERSON';
  /**
   * The share of the rows that hold true, from 0 to 1.
   *
   * Example: `probability: 0.3`
   */
  probability?: number;
  /**
   * Values that depend on another column's.
   *
   * Example: `valuesBy: { column: region, values: { EU: [DE, FR], US: [CA, TX] } }`
   */
  valuesBy?: {
    /**
     * Another column of the row.
     *
     * Example: `column: region`
     */
    column: string;
    /**
     * A list for each of its values.
     *
     * Example: `values: { EU: [DE, FR], US: [CA, TX] }`
     */
    values: Readonly<Record<string, readonly unknown[]>>;
  };
  /**
   * Later than another column, or than a parent's: customer.created_at.
   *
   * Example: `after: created_at`
   */
  after?: string | readonly string[];
  /**
   * An SQL expression over the row's other columns.
   *
   * Example: `expr: price * quantity`
   */
  expr?: string;
  /**
   * A Liquid template over the row and its parents.
   *
   * Example: `template: '{{ first }} {{ last | upper }}'`
   */
  template?: string;
  /**
   * Takes the values from the answers of a language model, which `holorm prepare` fetches beforehand.
   *
   * Example: `llm: { model: my-model, prompt: 'Review {{ name }}.', pool: 100 }`
   */
  llm?: ModelConfig;
  /**
   * Makes a boolean column that tells whether its row passes a check.
   *
   * Example: `validate: { check: price > 0 }`
   */
  validate?: {
    /**
     * The columns that a function is given.
     *
     * Example: `columns: [email]`
     */
    columns?: readonly string[] | undefined;
    /**
     * An SQL condition, or a function of those columns.
     *
     * Example: `check: email LIKE '%@%'`
     */
    check: string | ((row: Record<string, unknown>) => boolean);
  };
  /**
   * A plugin's source of values.
   *
   * Example: `valuesFrom: isbn`
   */
  valuesFrom?: string;
  /**
   * A method of `@faker-js/faker`, which you install. It is seeded for each cell.
   *
   * Example: `faker: commerce.productName`
   */
  faker?: string;
  /**
   * A function that computes each cell. It must always give the same value for a row, and may not be async.
   *
   * Example: `generate: ({ index }) => index * 2`
   */
  generate?: (context: GenerateContext) => unknown;
  /**
   * A function that is called once, and returns the function that computes each cell.
   *
   * Example: `sourceFactory: ({ random }) => (row) => random(row)`
   */
  sourceFactory?: SourceFactory | string;
  /**
   * A copy of an ancestor's column, by the references that lead to it. It needs edition 2.
   *
   * Example: `copyOf: order.customer.currency`
   */
  copyOf?: string;
  /**
   * The sum of a column over the row's children. `transfers(sender).amount` names the reference, if there are several. It needs edition 2.
   *
   * Example: `sumOf: lines.total`
   */
  sumOf?: string;
  /**
   * The count of the row's children in a table. `messages(sender)` names the reference, if there are several. It needs edition 2.
   *
   * Example: `countOf: comments`
   */
  countOf?: string;
  /**
   * An object, with the keys of each field.
   *
   * Example: `fields: { city: { valuesBundle: cities } }`
   */
  fields?: Readonly<Record<string, MemberConfig>>;
  /**
   * An array, with the keys of its items.
   *
   * Example: `items: { valuesRange: [1, 9] }`
   */
  items?: MemberConfig;
  /**
   * `counter` counts from 1, and inserts continue it. `fixed` takes the list as written, one value a row. `enum` makes an enum type of the list.
   *
   * Example: `mode: counter`
   */
  mode?: 'default' | 'counter' | 'fixed' | 'enum' | 'DEFAULT' | 'COUNTER' | 'FIXED' | 'ENUM';
  /**
   * Exactly this many NULLs. Present, even as 0, it makes the column nullable.
   *
   * Example: `nullCount: 10`
   */
  nullCount?: Count;
  /**
   * The share of the rows that hold NULL, from 0 to 1.
   *
   * Example: `nullRatio: 0.1`
   */
  nullRatio?: number;
  /**
   * With nullRatio: at most this many cells hold a value, whatever the size.
   *
   * Example: `filledLimit: 20`
   */
  filledLimit?: Count;
  /**
   * No value repeats, and writes are checked.
   *
   * Example: `unique: true`
   */
  unique?: boolean;
  /**
   * Exactly this many different values.
   *
   * Example: `uniqueValues: 12`
   */
  uniqueValues?: Count;
  /**
   * With valuesRange or after: the gap between neighbouring values, as a number or a duration.
   *
   * Example: `step: 0.01`
   */
  step?: unknown;
  /**
   * With after: later by at most this duration or number.
   *
   * Example: `within: 3 days`
   */
  within?: unknown;
  /**
   * How often each listed value occurs, relative to the others.
   *
   * Example: `weights: [7, 2, 1]`
   */
  weights?: readonly number[];
  /**
   * How often each value occurs.
   *
   * Example: `distribution: { kind: normal, mean: 40, stddev: 12 }`
   */
  distribution?:
    | DistributionConfig
    | 'uniform'
    | 'normal'
    | 'lognormal'
    | 'exponential'
    | 'gamma'
    | 'beta'
    | 'poisson'
    | 'binomial'
    | 'zipf'
    | 'UNIFORM'
    | 'NORMAL'
    | 'LOGNORMAL'
    | 'EXPONENTIAL'
    | 'GAMMA'
    | 'BETA'
    | 'POISSON'
    | 'BINOMIAL'
    | 'ZIPF'
    | ((x: number) => number)
    | undefined;
  /**
   * Text before each value.
   *
   * Example: `prefix: INV-`
   */
  prefix?: string;
  /**
   * Text after each value.
   *
   * Example: `suffix: @example.com`
   */
  suffix?: string;
  /**
   * Text around each value, which stands as %s, %d, %x, %X, %o or %b.
   *
   * Example: `format: 'C%08d'`
   */
  format?: string;
  /**
   * Rows that agree in these columns agree in this one.
   *
   * Example: `baseColumn: device_id`
   */
  baseColumn?: string | readonly string[];
  /**
   * With faker: the method's arguments.
   *
   * Example: `args: [{ min: 1, max: 9 }]`
   */
  args?: readonly unknown[];
  /**
   * With valuesFrom: the source's options.
   *
   * Example: `options: { group: 3 }`
   */
  options?: unknown;
  /**
   * With faker: one of its locales.
   *
   * Example: `locale: de`
   */
  locale?: string;
  /**
   * With generate: builds its state, once.
   *
   * Example: `init: () => new Map()`
   */
  init?: (context: InitContext) => unknown;
  /**
   * With low or medium, the default, values occur equally often. With high, their counts vary as random draws would.
   *
   * Example: `distributionQuality: high`
   */
  distributionQuality?: 'low' | 'medium' | 'high' | 'LOW' | 'MEDIUM' | 'HIGH';
  /**
   * How well the rows are mixed. noop leaves them sorted.
   *
   * Example: `shuffleQuality: high`
   */
  shuffleQuality?:
    | 'noop'
    | 'very_low'
    | 'low'
    | 'medium'
    | 'high'
    | 'very_high'
    | 'NOOP'
    | 'VERY_LOW'
    | 'LOW'
    | 'MEDIUM'
    | 'HIGH'
    | 'VERY_HIGH';
  /**
   * Replaces the column's name in its seed.
   *
   * Example: `seedKey: 7`
   */
  seedKey?: string | number | bigint;
  /**
   * With items: the least and the most that an array holds.
   *
   * Example: `length: [1, 5]`
   */
  length?: readonly Count[];
  /**
   * With sourceFactory: what it receives as `data`.
   *
   * Example: `sourceFactoryData: { max: 5 }`
   */
  sourceFactoryData?: unknown;
  /**
   * What the app keeps in a column whose type does not say.
   *
   * Example: `encoding: json`
   */
  encoding?:
    | 'comma-list'
    | 'json'
    | 'uuid'
    | 'boolean'
    | 'milliseconds'
    | 'COMMA-LIST'
    | 'JSON'
    | 'UUID'
    | 'BOOLEAN'
    | 'MILLISECONDS';
  /**
   * Every computed cell holds the column's default, or NULL.
   *
   * Example: `ignore: true`
   */
  ignore?: boolean;
}

/** How a language model is asked for a column's values. */
export interface ModelConfig {
  /**
   * The model's name at the endpoint.
   *
   * Example: `model: my-model`
   */
  model: string;
  /**
   * A template over the row.
   *
   * Example: `prompt: 'Review {{ name }}.'`
   */
  prompt: string;
  /**
   * How many rows get an answer of their own.
   *
   * Example: `pool: 100`
   */
  pool: Count;
  /**
   * What an answer is. text by default.
   *
   * Example: `kind: structured`
   */
  kind?: 'text' | 'code' | 'structured' | 'judge' | 'TEXT' | 'CODE' | 'STRUCTURED' | 'JUDGE';
  /**
   * Instructions that go before each prompt.
   *
   * Example: `system: Answer in one sentence.`
   */
  system?: string;
  /**
   * With kind: structured, the JSON Schema of an answer.
   *
   * Example: `schema: { type: object }`
   */
  schema?: unknown;
  /**
   * With kind: judge, what to score.
   *
   * Example: `rubric: { clarity: Is it easy to read? }`
   */
  rubric?: Readonly<Record<string, string>>;
  /**
   * With kind: judge, the lowest and the highest score.
   *
   * Example: `scale: [1, 5]`
   */
  scale?: readonly Count[];
  /**
   * The sampling temperature. The model's own by default.
   *
   * Example: `temperature: 0.7`
   */
  temperature?: number;
  /**
   * The answers that a row past the pool may take.
   *
   * Example: `reuse: any`
   */
  reuse?: 'samePrompt' | 'any' | 'SAMEPROMPT' | 'ANY';
  /**
   * The file of answers. In holorm-cache/ by default.
   *
   * Example: `cache: reviews.jsonl`
   */
  cache?: string;
}

/** The keys of an object's field or of an array's items. */
export interface MemberConfig extends ValueConfig {
  /**
   * What errors call the column.
   *
   * Example: `label: User.email`
   */
  label?: string;
  /**
   * A SQL, plain or Java type name. Guessed when absent.
   *
   * Example: `type: varchar(40)`
   */
  type?: string;
  /**
   * The column takes NULL. With no nullCount or nullRatio, a tenth of its cells are NULL.
   *
   * Example: `nullable: true`
   */
  nullable?: boolean;
  /**
   * The enum's labels, when values lists only some.
   *
   * Example: `enumLabels: [new, paid]`
   */
  enumLabels?: readonly unknown[];
}

/** How often each value occurs. Parameters are in the values' units, and default to what suits their range. */
export interface DistributionConfig {
  /**
   * The family of the distribution.
   *
   * Example: `kind: normal`
   */
  kind?:
    | 'uniform'
    | 'normal'
    | 'lognormal'
    | 'exponential'
    | 'gamma'
    | 'beta'
    | 'poisson'
    | 'binomial'
    | 'zipf'
    | 'UNIFORM'
    | 'NORMAL'
    | 'LOGNORMAL'
    | 'EXPONENTIAL'
    | 'GAMMA'
    | 'BETA'
    | 'POISSON'
    | 'BINOMIAL'
    | 'ZIPF';
  /**
   * In place of a kind: the share of the rows up to a value.
   *
   * Example: `cdf: (x) => x * x`
   */
  cdf?: (x: number) => number;
  /**
   * The mean of a normal, exponential or poisson distribution.
   *
   * Example: `mean: 40`
   */
  mean?: number;
  /**
   * The standard deviation of a normal distribution.
   *
   * Example: `stddev: 12`
   */
  stddev?: number;
  /**
   * The median of a lognormal distribution.
   *
   * Example: `median: 30`
   */
  median?: number;
  /**
   * The standard deviation of the logarithm, in a lognormal distribution.
   *
   * Example: `sigma: 0.8`
   */
  sigma?: number;
  /**
   * The shape of a gamma distribution.
   *
   * Example: `shape: 2`
   */
  shape?: number;
  /**
   * The scale of a gamma distribution.
   *
   * Example: `scale: 10`
   */
  scale?: number;
  /**
   * The first shape parameter of a beta distribution.
   *
   * Example: `alpha: 2`
   */
  alpha?: number;
  /**
   * The second shape parameter of a beta distribution.
   *
   * Example: `beta: 5`
   */
  beta?: number;
  /**
   * The count of trials in a binomial distribution.
   *
   * Example: `trials: 10`
   */
  trials?: Count;
  /**
   * The chance that one trial succeeds, in a binomial distribution.
   *
   * Example: `probability: 0.3`
   */
  probability?: number;
  /**
   * The exponent of a zipf distribution. A higher one favours the first values more.
   *
   * Example: `exponent: 1.2`
   */
  exponent?: number;
}

/** One step that rows pass through when they are exported. */
export interface ProcessorConfig {
  /**
   * Leaves these columns out from here on.
   *
   * Example: `dropColumns: [is_valid]`
   */
  dropColumns?: readonly string[];
  /**
   * Writes each row once more, in another shape.
   *
   * Example: `schemaTransform: { name: chat, template: { text: '{{ body }}' } }`
   */
  schemaTransform?: {
    /**
     * The second output is <table>.<name>.jsonl.
     *
     * Example: `name: chat`
     */
    name: string;
    /**
     * Objects and lists, in which each text is a template.
     *
     * Example: `template: { text: '{{ body }}' }`
     */
    template: unknown;
  };
  /**
   * A plugin's processor.
   *
   * Example: `use: redact`
   */
  use?: string;
  /**
   * With use: its options.
   *
   * Example: `options: { keep: 4 }`
   */
  options?: unknown;
  /**
   * The tables that it applies to. All by default.
   *
   * Example: `tables: [reviews]`
   */
  tables?: readonly string[];
}

/** The keys that tables inherit. They merge one by one, and the lower level wins. */
export interface TableDefaults {
  /**
   * The table takes INSERT, UPDATE and DELETE. False by default.
   *
   * Example: `writeable: true`
   */
  writeable?: boolean;
  /**
   * The count of rows, up to 2^53 − 1. 50 by default.
   *
   * Example: `size: 1000`
   */
  size?: Count;
  /**
   * Keys that columns inherit.
   *
   * Example: `columnDefaults: { shuffleQuality: high }`
   */
  columnDefaults?: ColumnDefaults;
  /**
   * The table's columns.
   *
   * Example: `columns: [{ name: id, mode: counter }]`
   */
  columns?: readonly ColumnConfig[];
}

/** The keys that columns inherit. They merge one by one, and the lower level wins. */
export interface ColumnDefaults extends MemberConfig {
  /**
   * The name of the type that `mode: enum` declares.
   *
   * Example: `enumName: order_status`
   */
  enumName?: string;
  /**
   * Inserts draw from a sequence.
   *
   * Example: `identity: serial`
   */
  identity?: 'serial' | 'byDefault' | 'always' | 'SERIAL' | 'BYDEFAULT' | 'ALWAYS';
  /**
   * What an insert that omits the column stores.
   *
   * Example: `defaultValue: pending`
   */
  defaultValue?: unknown;
  /**
   * An SQL expression whose value is stored by an insert that omits the column.
   *
   * Example: `defaultSql: now()`
   */
  defaultSql?: string;
  /**
   * What an update that changes the row, and omits the column, stores.
   *
   * Example: `onUpdateSql: now()`
   */
  onUpdateSql?: string;
  /**
   * Makes that many such columns, whose names end in `_0`, `_1` and so on.
   *
   * Example: `numColumns: 3`
   */
  numColumns?: Count;
  /**
   * On a reference: the least and the most rows that refer to one parent. It needs edition 2.
   *
   * Example: `childrenPerParent: [1, 5]`
   */
  childrenPerParent?: readonly Count[];
  /**
   * Other columns may use it, but queries and exports do not show it.
   *
   * Example: `omit: true`
   */
  omit?: boolean;
  /**
   * The SQL expression of a generated column.
   *
   * Example: `generatedAs: price * quantity`
   */
  generatedAs?: string;
  /**
   * The column describes its row's place in a tree.
   *
   * Example: `treeRole: { parent: [parent_id], role: path }`
   */
  treeRole?: {
    /**
     * The columns of the table's self-reference.
     *
     * Example: `parent: [parent_id]`
     */
    parent: readonly string[];
    /**
     * What the column says of its row.
     *
     * Example: `role: path`
     */
    role: 'path' | 'left' | 'right' | 'level' | 'PATH' | 'LEFT' | 'RIGHT' | 'LEVEL';
  };
  /**
   * Other keys for some rows. The first case that applies wins.
   *
   * Example: `when: [{ if: "status = 'sent'", nullRatio: 0 }]`
   */
  when?: readonly CaseConfig[];
}

/** One case of `when`: a condition, and the keys for the rows that meet it. */
export interface CaseConfig extends ValueConfig {
  /**
   * An SQL condition over the row.
   *
   * Example: `if: status = 'sent'`
   */
  if?: string;
  /**
   * In place of `if`: the column whose value decides whether the case applies.
   *
   * Example: `column: type`
   */
  column?: string;
  /**
   * With `column`: the values for which the case applies.
   *
   * Example: `in: [Student]`
   */
  in?: readonly unknown[];
}

/** A column of a table. One with no source of values gets values that suit its name and type. */
export interface ColumnConfig extends ColumnDefaults {
  /**
   * The column's name, as the catalog holds it.
   *
   * Example: `name: email`
   */
  name: string;
}

/** A table: its size, its columns and its constraints. */
export interface TableConfig extends TableDefaults {
  /**
   * The table's name.
   *
   * Example: `name: users`
   */
  name: string;
  /**
   * What errors call the table.
   *
   * Example: `label: User`
   */
  label?: string;
  /**
   * Real rows, whose columns join those of the table.
   *
   * Example: `dataset: { path: products.csv }`
   */
  dataset?: DatasetConfig;
  /**
   * As size, but lowered to what the keys allow.
   *
   * Example: `preferredSize: 100`
   */
  preferredSize?: Count;
  /**
   * Other names under which statements find the table.
   *
   * Example: `aliases: [{ schema: public, name: people }]`
   */
  aliases?: readonly {
    /**
     * The schema's name. By default it is that of this table.
     *
     * Example: `schema: shop`
     */
    schema?: string | undefined;
    /**
     * Another name for the table.
     *
     * Example: `name: people`
     */
    name: string;
  }[];
  /**
   * The primary key's columns. By default it is the first counter.
   *
   * Example: `primaryKey: [id]`
   */
  primaryKey?:
    | readonly string[]
    | {
        /**
         * The name of the constraint or index. By default it is named as PostgreSQL would name it.
         *
         * Example: `name: users_email_key`
         */
        name?: string | undefined;
        /**
         * The names of the columns, in order.
         *
         * Example: `columns: [tenant, code]`
         */
        columns: readonly string[];
      };
  /**
   * Unique constraints and indexes.
   *
   * Example: `uniqueKeys: [{ columns: [tenant, code] }]`
   */
  uniqueKeys?: readonly {
    /**
     * The name of the constraint or index. By default it is named as PostgreSQL would name it.
     *
     * Example: `name: users_email_key`
     */
    name?: string | undefined;
    /**
     * The names of the columns, in order.
     *
     * Example: `columns: [tenant, code]`
     */
    columns: readonly string[];
    /**
     * The SQL condition of a partial index.
     *
     * Example: `where: deleted_at IS NULL`
     */
    where?: string | undefined;
    /**
     * NULLs count as equal.
     *
     * Example: `nullsNotDistinct: true`
     */
    nullsNotDistinct?: boolean | undefined;
    /**
     * Makes the constraint deferrable, and says whether it is initially immediate or deferred.
     *
     * Example: `deferrable: deferred`
     */
    deferrable?: 'immediate' | 'deferred' | 'IMMEDIATE' | 'DEFERRED' | undefined;
  }[];
  /**
   * Foreign keys, which also give their columns values.
   *
   * Example: `foreignKeys: [{ columns: [user_id], references: { table: users, columns: [id] } }]`
   */
  foreignKeys?: readonly {
    /**
     * The name of the constraint or index. By default it is named as PostgreSQL would name it.
     *
     * Example: `name: users_email_key`
     */
    name?: string | undefined;
    /**
     * The names of the columns, in order.
     *
     * Example: `columns: [tenant, code]`
     */
    columns: readonly string[];
    /**
     * The parent table and its columns.
     *
     * Example: `references: { table: users, columns: [id] }`
     */
    references: {
      /**
       * The schema's name. By default it is that of this table.
       *
       * Example: `schema: shop`
       */
      schema?: string | undefined;
      /**
       * The parent table.
       *
       * Example: `table: users`
       */
      table: string;
      /**
       * The names of the columns, in order.
       *
       * Example: `columns: [tenant, code]`
       */
      columns: readonly string[];
      /**
       * Computed rows refer only to such parents.
       *
       * Example: `where: { column: type, in: [Student] }`
       */
      where?:
        | {
            /**
             * A column of the table, with a list of values.
             *
             * Example: `column: type`
             */
            column: string;
            /**
             * The values that the column may hold.
             *
             * Example: `in: [Student]`
             */
            in: readonly unknown[];
          }
        | undefined;
    };
    /**
     * What deleting a parent does.
     *
     * Example: `onDelete: cascade`
     */
    onDelete?:
      | 'no action'
      | 'restrict'
      | 'cascade'
      | 'set null'
      | 'set default'
      | 'NO ACTION'
      | 'RESTRICT'
      | 'CASCADE'
      | 'SET NULL'
      | 'SET DEFAULT'
      | undefined;
    /**
     * With set null or set default: the columns that it sets, if not all.
     *
     * Example: `onDeleteColumns: [user_id]`
     */
    onDeleteColumns?: readonly string[] | undefined;
    /**
     * What changing a parent's key does.
     *
     * Example: `onUpdate: cascade`
     */
    onUpdate?:
      | 'no action'
      | 'restrict'
      | 'cascade'
      | 'set null'
      | 'set default'
      | 'NO ACTION'
      | 'RESTRICT'
      | 'CASCADE'
      | 'SET NULL'
      | 'SET DEFAULT'
      | undefined;
    /**
     * Makes the constraint deferrable, and says whether it is initially immediate or deferred.
     *
     * Example: `deferrable: deferred`
     */
    deferrable?: 'immediate' | 'deferred' | 'IMMEDIATE' | 'DEFERRED' | undefined;
    /**
     * With false, the columns get their values and writes are not checked.
     *
     * Example: `enforced: false`
     */
    enforced?: boolean | undefined;
  }[];
  /**
   * Conditions that shape the computed rows, and that written rows must meet.
   *
   * Example: `checks: [{ sql: price > 0 }]`
   */
  checks?: readonly {
    /**
     * The name of the constraint or index. By default it is named as PostgreSQL would name it.
     *
     * Example: `name: users_email_key`
     */
    name?: string | undefined;
    /**
     * The condition, in SQL.
     *
     * Example: `sql: price > 0`
     */
    sql: string;
  }[];
  /**
   * Indexes for a real table that is made from this one.
   *
   * Example: `indexes: [{ columns: [created_at] }]`
   */
  indexes?: readonly {
    /**
     * The name of the constraint or index. By default it is named as PostgreSQL would name it.
     *
     * Example: `name: users_email_key`
     */
    name?: string | undefined;
    /**
     * The names of the columns, in order.
     *
     * Example: `columns: [tenant, code]`
     */
    columns: readonly string[];
    /**
     * The SQL condition of a partial index.
     *
     * Example: `where: deleted_at IS NULL`
     */
    where?: string | undefined;
  }[];
  /**
   * The references that lead to a row's owners. Its other references, and those of its children, stay with the same owners. With false, its references are independent. It needs edition 2.
   *
   * Example: `ownedBy: clinic`
   */
  ownedBy?: string | readonly string[] | false;
  /**
   * Rows that stand first in the table, and count toward its size. The cells that they leave out are computed. It needs edition 2.
   *
   * Example: `rows: [{ email: admin@example.com, role: admin }]`
   */
  rows?: readonly Readonly<Record<string, unknown>>[];
  /**
   * Each row is a period of time, and those of one parent do not overlap. It needs edition 2.
   *
   * Example: `periods: { start: check_in, end: check_out, per: room }`
   */
  periods?: {
    /**
     * The column in which a period starts.
     *
     * Example: `start: check_in`
     */
    start: string;
    /**
     * The column in which it ends.
     *
     * Example: `end: check_out`
     */
    end: string;
    /**
     * The reference to the parent whose periods do not overlap.
     *
     * Example: `per: room`
     */
    per: string;
  };
  /**
   * The table lists every node of a forest with itself and each of its ancestors.
   *
   * Example: `closureOf: { table: categories, parent: [parent_id], ancestor: [above], descendant: [below] }`
   */
  closureOf?: {
    /**
     * The schema's name. By default it is that of this table.
     *
     * Example: `schema: shop`
     */
    schema?: string | undefined;
    /**
     * The table that holds the forest.
     *
     * Example: `table: categories`
     */
    table: string;
    /**
     * The columns of its self-reference.
     *
     * Example: `parent: [parent_id]`
     */
    parent: readonly string[];
    /**
     * This table's columns for the ancestor's key.
     *
     * Example: `ancestor: [id_ancestor]`
     */
    ancestor: readonly string[];
    /**
     * This table's columns for the descendant's key.
     *
     * Example: `descendant: [id_descendant]`
     */
    descendant: readonly string[];
    /**
     * This table's column for the distance between the two, plus 1.
     *
     * Example: `level: level`
     */
    level?: string | undefined;
  };
}

/** Real rows for a table, from `path`, `directory` or `rows`. */
export interface DatasetConfig {
  /**
   * A CSV, TSV, JSON, JSON Lines or Parquet file, or a glob.
   *
   * Example: `path: products.csv`
   */
  path?: string;
  /**
   * A folder, with a row for each file.
   *
   * Example: `directory: articles`
   */
  directory?: string;
  /**
   * With directory: the files to take. All by default.
   *
   * Example: `pattern: '*.md'`
   */
  pattern?: string;
  /**
   * With directory: adds each file's text, as content.
   *
   * Example: `contents: true`
   */
  contents?: boolean;
  /**
   * The rows themselves.
   *
   * Example: `rows: [{ code: DE, name: Germany }]`
   */
  rows?: readonly Readonly<Record<string, unknown>>[];
  /**
   * The order in which the table cycles through the rows.
   *
   * Example: `sampling: shuffle`
   */
  sampling?: 'ordered' | 'shuffle' | 'ORDERED' | 'SHUFFLE';
  /**
   * Takes only some of the rows.
   *
   * Example: `select: { range: [0, 99] }`
   */
  select?: {
    /**
     * The first and the last row to take, counted from 0.
     *
     * Example: `range: [0, 99]`
     */
    range?: readonly Count[] | undefined;
    /**
     * The part to take, counted from 0.
     *
     * Example: `partition: 0`
     */
    partition?: Count | undefined;
    /**
     * The count of parts.
     *
     * Example: `of: 4`
     */
    of?: Count | undefined;
  };
  /**
   * Takes only these columns, each under a name of yours.
   *
   * Example: `columns: { name: Product name }`
   */
  columns?: Readonly<Record<string, string>>;
  /**
   * The extension to read the files as, if theirs says nothing.
   *
   * Example: `format: csv`
   */
  format?: string;
  /**
   * The encoding of files that are not UTF-8 or UTF-16.
   *
   * Example: `encoding: windows-1252`
   */
  encoding?: string;
  /**
   * The character between the cells of a CSV file.
   *
   * Example: `separator: ';'`
   */
  separator?: string;
  /**
   * The decimal mark of a CSV file.
   *
   * Example: `decimal: comma`
   */
  decimal?: 'point' | 'comma' | 'POINT' | 'COMMA';
  /**
   * The order of day, month and year in a CSV file.
   *
   * Example: `dateOrder: dmy`
   */
  dateOrder?: 'dmy' | 'mdy' | 'ymd' | 'DMY' | 'MDY' | 'YMD';
  /**
   * The line of a CSV file that names its columns.
   *
   * Example: `headerLine: 3`
   */
  headerLine?: Count;
  /**
   * The rows at the end of a CSV file that are no data.
   *
   * Example: `footerRows: 1`
   */
  footerRows?: Count;
  /**
   * Texts that stand for NULL in a CSV file, as an empty cell does.
   *
   * Example: `nulls: [n/a]`
   */
  nulls?: readonly string[];
}

/** A schema, with its tables and views. */
export interface SchemaConfig {
  /**
   * The schema's name.
   *
   * Example: `name: shop`
   */
  name: string;
  /**
   * Keys that tables inherit.
   *
   * Example: `tableDefaults: { size: 120 }`
   */
  tableDefaults?: TableDefaults;
  /**
   * Keys that columns inherit.
   *
   * Example: `columnDefaults: { shuffleQuality: high }`
   */
  columnDefaults?: ColumnDefaults;
  /**
   * The schema's tables.
   *
   * Example: `tables: [{ name: users, columns: [{ name: id, mode: counter }] }]`
   */
  tables?: readonly TableConfig[];
  /**
   * The schema's views.
   *
   * Example: `views: [{ name: one, sql: 'SELECT 1' }]`
   */
  views?: readonly {
    /**
     * The view's name.
     *
     * Example: `name: active_users`
     */
    name: string;
    /**
     * The view's query.
     *
     * Example: `sql: SELECT * FROM users WHERE active`
     */
    sql: string;
    /**
     * It is a materialized view.
     *
     * Example: `materialized: true`
     */
    materialized?: boolean | undefined;
  }[];
}
