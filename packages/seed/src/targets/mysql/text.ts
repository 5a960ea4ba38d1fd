export const backticked = (name: string): string => `\`${name.replaceAll('`', '``')}\``;

const ESCAPES: Readonly<Record<string, string>> = {
  '\0': '\\0',
  '\n': '\\n',
  '\r': '\\r',
  '\x1a': '\\Z',
  '\\': '\\\\',
  "'": "''",
};
const SPECIAL = new RegExp(`[${Object.keys(ESCAPES).join('').replace('\\', '\\\\')}]`, 'g');

/** For a session under `SESSION_SETTINGS`, in which a backslash escapes. */
export function mysqlString(text: string): string {
  return `'${text.replace(SPECIAL, (it) => ESCAPES[it]!)}'`;
}

/** With these, an id of 0 is kept, a value that doesn't fit is an error, and tables may be filled in any order. */
export const SESSION_SETTINGS: Readonly<Record<string, string>> = {
  sql_mode: "'STRICT_ALL_TABLES,NO_AUTO_VALUE_ON_ZERO,NO_ENGINE_SUBSTITUTION'",
  time_zone: "'+00:00'",
  foreign_key_checks: '0',
  character_set_client: 'utf8mb4',
  collation_connection: 'utf8mb4_general_ci',
};

export function setting(values: Readonly<Record<string, string>>): string {
  return `SET ${Object.entries(values)
    .map(([name, value]) => `${name} = ${value}`)
    .join(', ')}`;
}
