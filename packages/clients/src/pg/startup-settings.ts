import { parametersIn } from '../url-parameters.ts';
import type { ClientConfig } from './client-config.ts';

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

/** The settings that a connection starts with. As in `pg`, its URL goes first, then its config, the environment and `pg.defaults`. */
export function startupSettings(config: ClientConfig, defaults: object = {}): Map<string, string> {
  const search = parametersIn(config.connectionString);
  const variables: Record<string, string | undefined> = {
    options: process.env.PGOPTIONS,
    application_name: process.env.PGAPPNAME,
  };
  const given = (name: string): string =>
    String(search.get(name) || config[name] || variables[name] || Reflect.get(defaults, name) || '');
  const settings = parseStartupSettings(given('options'));
  const application = given('application_name') || given('fallback_application_name');
  if (application) settings.set('application_name', application);
  for (const name of TIMEOUTS.filter(given)) settings.set(name, String(Number.parseInt(given(name), 10)));
  return settings;
}
