import type { ClientConfig } from './client.ts';

/** The settings in a connection's `options`, such as `-c search_path=app --timezone=UTC`, by lower-case name. */
export function parseStartupSettings(options: string): Map<string, string> {
  const settings = new Map<string, string>();
  for (const [, name, value] of options.matchAll(/(?:^|\s)(?:-c\s*|--)([\w.-]+)=((?:\\.|[^\s\\])*)/g)) {
    settings.set(name!.replaceAll('-', '_').toLowerCase(), value!.replace(/\\(.)/g, '$1'));
  }
  return settings;
}

/** `pg` sends these as settings of the same name, cut down to their leading digits. */
const TIMEOUTS = ['statement_timeout', 'lock_timeout', 'idle_in_transaction_session_timeout'];

/** The settings that a connection starts with. As in `pg`, its URL goes first, then its config, then the environment. */
export function startupSettings(config: ClientConfig): Map<string, string> {
  const search = new URLSearchParams(config.connectionString?.match(/\?([^#]*)/)?.[1]);
  const given = (name: string): string => String(search.get(name) || config[name] || '');
  const { PGOPTIONS = '', PGAPPNAME } = process.env;
  const settings = parseStartupSettings(given('options') || PGOPTIONS);
  const application = given('application_name') || PGAPPNAME || given('fallback_application_name');
  if (application) settings.set('application_name', application);
  for (const name of TIMEOUTS.filter(given)) settings.set(name, String(Number.parseInt(given(name), 10)));
  return settings;
}
