import type { ClientConfig } from './client.ts';

/** The settings in a connection's `options`, such as `-c search_path=app --timezone=UTC`, by lower-case name. */
export function parseStartupSettings(options: string): Map<string, string> {
  const settings = new Map<string, string>();
  for (const [, name, value] of options.matchAll(/(?:^|\s)(?:-c\s*|--)([\w.-]+)=((?:\\.|[^\s\\])*)/g)) {
    settings.set(name!.replaceAll('-', '_').toLowerCase(), value!.replace(/\\(.)/g, '$1'));
  }
  return settings;
}

/** The options of `pg` that it sends to the server as settings of the same name. */
const NAMED_SETTINGS = ['application_name', 'statement_timeout', 'lock_timeout', 'idle_in_transaction_session_timeout'];

/** The settings that a connection starts with. As in `pg`, those of its URL replace those given beside it. */
export function startupSettings(config: ClientConfig): Map<string, string> {
  const search = new URLSearchParams(config.connectionString?.match(/\?([^#]*)/)?.[1]);
  const given = (name: string): string => String(search.get(name) || config[name] || '');
  const named = NAMED_SETTINGS.filter(given).map((name) => [name, given(name)] as const);
  return new Map([...parseStartupSettings(given('options')), ...named]);
}
