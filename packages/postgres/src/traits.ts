import type { Traits } from '@holorm/sql';

export const traits: Traits = {
  caselessColumns: false,
  caselessTables: false,
  aliasScope: 'keys',
  tablesAreValues: true,
  hasSchemas: true,
  identifierQuote: '"',
  placeholder: '$n',
  namesResultsByText: false,
  reportsColumnOrigins: false,

  untypedStrings: true,
  anyValueIsCondition: false,
  branchesShareModifiers: false,
  comparesListsByPairs: false,
  extremesAreSyntax: true,

  nullsSortFirst: false,
  checksGrouping: true,
  havingMakesGroup: true,
  distinctSortsBySelected: true,
  setsSortByColumns: true,
  rejectsConstantKeys: true,
  fullJoinNeedsEquality: true,
  negativeCountIsNone: false,
  windowCountsMayBeNull: true,
  locksAnyQuery: false,

  rowByRow: false,
  assignsTwice: false,
  insertFillsEveryColumn: false,
  upsertSeesOldColumns: false,
  foldsConstantsFirst: true,
  remembersWrites: false,
  errorAborts: 'transaction',
};
