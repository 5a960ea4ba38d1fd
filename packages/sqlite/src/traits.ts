import type { Traits } from '@holorm/sql';

export const traits: Traits = {
  caselessColumns: true,
  caselessTables: true,
  aliasScope: 'where',
  tablesAreValues: false,
  hasSchemas: false,
  identifierQuote: '`',
  placeholder: '?',
  namesResultsByText: true,
  reportsColumnOrigins: true,

  untypedStrings: false,
  anyValueIsCondition: true,
  branchesShareModifiers: true,
  comparesListsByPairs: true,
  extremesAreSyntax: false,

  nullsSortFirst: true,
  checksGrouping: false,
  havingMakesGroup: false,
  distinctSortsBySelected: false,
  setsSortByColumns: false,
  rejectsConstantKeys: false,
  fullJoinNeedsEquality: false,
  negativeCountIsNone: true,
  windowCountsMayBeNull: false,
  locksAnyQuery: true,

  rowByRow: false,
  assignsTwice: true,
  insertFillsEveryColumn: true,
  upsertSeesOldColumns: true,
  foldsConstantsFirst: false,
  remembersWrites: true,
  errorAborts: 'statement',
};
