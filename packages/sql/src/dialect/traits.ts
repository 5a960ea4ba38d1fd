/**
 * The ways in which servers differ that a value can tell. Every dialect states every one, so a new difference is a field
 * here, a line in each dialect's `traits.ts`, and the place that reads it.
 */
export type Traits = NameTraits & TypeTraits & QueryTraits & WriteTraits;

interface NameTraits {
  /** The names of columns and of WITH queries ignore case. */
  readonly caselessColumns: boolean;
  /** So do the names of tables and their aliases. */
  readonly caselessTables: boolean;
  /**
   * How far a result's alias reaches: as a whole key of ORDER BY or GROUP BY, into HAVING and expressions too, or
   * even into WHERE.
   */
  readonly aliasScope: 'keys' | 'having' | 'where';
  /** A table's name stands for its whole row, and an unknown qualifier is reported as a missing table. */
  readonly tablesAreValues: boolean;
  /** A qualifier of a table is a schema. Otherwise it is a database. */
  readonly hasSchemas: boolean;
  /** The quote that surely makes a name, and never a string. */
  readonly identifierQuote: '"' | '`';
  /** How a parameter is written. */
  readonly placeholder: '$n' | '?';
  /** A result with no alias is named by its text as it was written. */
  readonly namesResultsByText: boolean;
  /** A client is told from which table and column each result comes. */
  readonly reportsColumnOrigins: boolean;
}

interface TypeTraits {
  /** A quoted literal takes the type that its place needs. */
  readonly untypedStrings: boolean;
  /** A check may have a value of any type, which is converted to true or false. */
  readonly anyValueIsCondition: boolean;
  /** The branches of CASE or UNION all get the scale and the width of the widest. */
  readonly branchesShareModifiers: boolean;
  /** IN compares its operand with each member in that pair's type, and not in one that they all share. */
  readonly comparesListsByPairs: boolean;
  /** GREATEST, LEAST and NULLIF are syntax that unifies its operands, and not functions of the library. */
  readonly extremesAreSyntax: boolean;
}

interface QueryTraits {
  /** NULL sorts before every value. */
  readonly nullsSortFirst: boolean;
  /** A grouped query may only show what its groups determine. A dialect's `verify` may check more. */
  readonly checksGrouping: boolean;
  /** HAVING with no aggregate and no GROUP BY makes one group. Otherwise it filters rows. */
  readonly havingMakesGroup: boolean;
  /** Under DISTINCT, a query or an aggregate may only be sorted by what it selects. */
  readonly distinctSortsBySelected: boolean;
  /** The result of a set operation may be sorted by its columns, but not by expressions. */
  readonly setsSortByColumns: boolean;
  /** A constant in ORDER BY or GROUP BY must be a position. */
  readonly rejectsConstantKeys: boolean;
  /** A FULL JOIN must have an equality between its sides. */
  readonly fullJoinNeedsEquality: boolean;
  /** A negative LIMIT or OFFSET is as good as none. Otherwise it is an error. */
  readonly negativeCountIsNone: boolean;
  /** `ntile` and `nth_value` take a count that is NULL. */
  readonly windowCountsMayBeNull: boolean;
  /** FOR UPDATE may follow any query, even one whose rows can't be traced to a table's. */
  readonly locksAnyQuery: boolean;
}

interface WriteTraits {
  /**
   * A write goes row by row, as in InnoDB: each assignment sees those before it, foreign keys are checked at once,
   * and writes and locks read the latest rows at any isolation level.
   */
  readonly rowByRow: boolean;
  /** An UPDATE may set a column twice, and an upsert may change a row twice. */
  readonly assignsTwice: boolean;
  /** An INSERT that names no columns must give a value for each. */
  readonly insertFillsEveryColumn: boolean;
  /** In an upsert's assignments, a bare name is the stored row's column. Otherwise it is ambiguous. */
  readonly upsertSeesOldColumns: boolean;
  /** The constants of all an INSERT's rows are computed, and may fail, before the first row is stored. */
  readonly foldsConstantsFirst: boolean;
  /** A session remembers the last id that it generated, and how many rows it changed. */
  readonly remembersWrites: boolean;
  /** What an error undoes. Where that is one statement, each statement of a text also commits by itself. */
  readonly errorAborts: 'transaction' | 'statement';
}
