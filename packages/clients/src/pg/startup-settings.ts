/** The settings in a connection's `options`, such as `-c search_path=app --timezone=UTC`, by lower-case name. */
function parseStartupSettings(options: string): Map<string, string> {
  const settings = new Map<string, string>();
  for (const [, name, value] of options.matchAll(/(?:^|\s)(?:-c\s*|--)([\w.-]+)=((?:\\.|[^\s\\])*)/g)) {
    settings.set(name!.replaceAll('-', '_').toLowerCase(), value!.replace(/\\(.)/g, '$1'));
  }
  return settings;
}

/** The settings that a connection starts with. As in `pg`, those of its URL replace those given beside it. */
export function startupSettings(config: { connectionString?: string; options?: string }): Map<string, string> {
  const search = config.connectionString?.match(/\?([^#]*)/)?.[1];
  return parseStartupSettings((search && new URLSearchParams(search).get('options')) || config.options || '');
}
