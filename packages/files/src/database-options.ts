import { ANY_TEXT, CALLBACK, checkOptions, FLAG, type Rules } from '@holorm/core';
import type { DatabaseOptions } from '@holorm/database';

const RULES: Rules<DatabaseOptions> = {
  strictSyntax: FLAG,
  disabledRules: [(value) => Array.isArray(value) && value.every(ANY_TEXT[0]), 'a list of names'],
  searchPath: ANY_TEXT,
  databaseName: ANY_TEXT,
  conversions: [Array.isArray, 'a list'],
  isHinted: CALLBACK,
  earlierConfig: CALLBACK,
};

export function checkDatabaseOptions(options: DatabaseOptions): void {
  checkOptions('openDatabase', options, RULES);
}
