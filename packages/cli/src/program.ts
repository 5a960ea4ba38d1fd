import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Argument, Command, Option } from 'commander';
import { choiceOption, duration, wholeNumberParser, withParts, withSource, withTables } from './flags.ts';
import { EXIT_CODES } from './output/errors.ts';

/** Each command's code is loaded when it is run. */
export function programOf(script: URL): Command {
  const root = fileURLToPath(new URL('..', script));
  const { version, description } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const templates = readdirSync(join(root, 'configs')).map((file) => file.replace('.yaml', ''));
  const examples = (...lines: string[]): string => `\nExamples:\n${lines.map((line) => `  holorm ${line}`).join('\n')}`;
  const program = new Command('holorm')
    .description(description)
    .version(version)
    .exitOverride()
    .showHelpAfterError('Add --help to see the options.');
  program.addHelpText(
    'after',
    `${examples('init shop', 'query holorm.yaml "SELECT * FROM customers LIMIT 5"', 'serve holorm.yaml')}\n\n${EXIT_CODES}`,
  );
  const command = (name: string, summary: string, ...lines: string[]): Command =>
    program
      .command(name)
      .description(summary)
      .addHelpText('after', examples(...lines.map((line) => `${name} ${line}`)));

  command('init', 'write a ready config', 'shop', 'devices --out sensors.yaml')
    .addArgument(new Argument('[template]').choices(templates).default('shop'))
    .option('--out <file>', 'YAML or JSON', 'holorm.yaml')
    .option('--overwrite', 'replace the file if it exists')
    .action(async (template, flags) => (await import('./commands/write-config.ts')).init(template, flags, root));

  withSource(
    command(
      'query',
      'run SQL and print its rows',
      'shop.yaml "SELECT count(*) FROM orders"',
      'src/data-source.ts - --format json < report.sql',
    ),
  )
    .argument('<sql>', 'statements, or - to read them from standard input')
    .addOption(
      choiceOption('--format <format>', 'json is an array of row objects', ['table', 'json', 'csv']).default('table'),
    )
    .action(async (source, sql, flags) => (await import('./commands/query.ts')).queryCommand(source, sql, flags));

  withSource(command('repl', 'run SQL at a prompt', 'shop.yaml')).action(async (source, flags) =>
    (await import('./repl/repl.ts')).repl(source, flags, script),
  );

  withSource(
    command('explain', "tell where each column's values come from", 'shop.yaml', 'mikro-orm.config.ts --format json'),
  )
    .addOption(choiceOption('--format <format>', 'how to print it', ['table', 'json']).default('table'))
    .action(async (source, flags) => (await import('./commands/explain.ts')).explainCommand(source, flags));

  withSource(
    command(
      'serve',
      'answer any PostgreSQL client',
      'shop.yaml --watch',
      'shop.yaml --state demo.json --reset-every 1h --now now',
    ),
  )
    .option('--port <port>', '0 takes any free one', wholeNumberParser(0, 65_535), 3430)
    .option('--host <address>', 'any but loopback needs a password or --allow-anonymous', '127.0.0.1')
    .addOption(new Option('--password <password>', 'asked of every client, by SCRAM').env('HOLORM_PASSWORD'))
    .option('--allow-anonymous', 'let other machines in with no password')
    .option('--read-only', 'refuse every write')
    .option('--max-connections <count>', '200 by default', wholeNumberParser(1))
    .option('--watch', 'reload the source when it changes')
    .option('--state <file>', 'keep changes there across restarts')
    .option('--reset-every <duration>', 'undo all changes that often, as in 1h', duration)
    .action(async (source, flags) => (await import('./commands/serve-thread.ts')).serveInThread(source, flags, script));

  withParts(
    withSource(
      command(
        'seed',
        'fill a real database',
        'shop.yaml postgres://localhost/shop --create',
        'src/data-source.ts sqlite:app.db --size 1000 --truncate',
      ),
    ),
  )
    .argument('<target>', 'a postgres:, mysql:, mariadb: or sqlite: URL')
    .option('--create', 'make the tables that are missing')
    .option('--truncate', 'delete the rows that the tables hold')
    .option('--dry-run', 'check everything, and write nothing')
    .action(async (source, target, flags) => (await import('./commands/transfer.ts')).seed(source, target, flags));

  withParts(
    withSource(command('export', 'write files', 'shop.yaml out', 'shop.yaml out --format parquet --num-files 8')),
  )
    .argument('<folder>', 'where the files go')
    .addOption(
      choiceOption('--format <format>', 'sql is one dump', ['csv', 'json', 'jsonl', 'parquet', 'sql']).default('csv'),
    )
    .addOption(choiceOption('--dialect <dialect>', 'of a dump', ['postgres', 'mysql', 'mariadb', 'sqlite']))
    .addOption(
      choiceOption('--compression <codec>', 'all but gzip are for Parquet', [
        'none',
        'gzip',
        'snappy',
        'brotli',
        'zstd',
      ]),
    )
    .option('--num-files <count>', 'split each table', wholeNumberParser(1))
    .option('--escape-formulas', 'keep CSV cells that start with = + - @ as text in a spreadsheet')
    .option('--overwrite', 'replace files that exist')
    .action(async (source, folder, flags) =>
      (await import('./commands/transfer.ts')).exportFiles(source, folder, flags),
    );

  withSource(
    command(
      'prepare',
      'ask a model for the answers that llm columns lack',
      'reviews.yaml --base-url http://127.0.0.1:11434/v1',
    ),
  )
    .addOption(new Option('--base-url <url>', 'of an OpenAI-compatible endpoint').env('OPENAI_BASE_URL'))
    .option('--api-key-env <name>', 'the variable that holds the key, OPENAI_API_KEY by default')
    .option('--concurrency <count>', 'the most requests at a time, 4 by default', wholeNumberParser(1))
    .option('--retries <count>', 'for each request, 5 by default', wholeNumberParser(0))
    .option('--timeout <duration>', 'for each request, 2m by default', (text) => Math.ceil(duration(text)))
    .action(async (source, flags) => (await import('./commands/prepare.ts')).prepareCommand(source, flags));

  withTables(command('scan', 'describe a real database as a config', 'postgres://localhost/shop --out shop.yaml'))
    .argument('<url>', 'a postgres:, mysql:, mariadb: or sqlite: URL')
    .option('--out <file>', 'YAML or JSON, in place of standard output')
    .option('--overwrite', 'replace the file if it exists')
    .option('--text-values <count>', 'copy the texts of columns that have at most so many', wholeNumberParser(1))
    .action(async (url, flags) => (await import('./commands/write-config.ts')).scanCommand(url, flags, root));

  return program;
}
