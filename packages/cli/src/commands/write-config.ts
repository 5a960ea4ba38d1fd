import { existsSync, readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import { HoloError } from '@holorm/core';
import { replaceFile } from '@holorm/files';
import { scanDatabase } from '@holorm/seed';
import { Document, isScalar, parse, visit } from 'yaml';
import { watching } from '../output/progress.ts';
import { filterOf, type TableFlags } from './transfer.ts';

interface FileFlags {
  readonly out?: string;
  readonly overwrite?: boolean;
}

/** The project's own link to the package outlasts an upgrade, which the place that it leads to may not. */
function schemaFor(file: string, root: string): string {
  const linked = (createRequire(resolve(file)).resolve.paths('holorm') ?? []).map((folder) => join(folder, 'holorm'));
  const installed = linked.find((folder) => existsSync(join(folder, 'dist'))) ?? root;
  return relative(dirname(resolve(file)), join(installed, 'dist/config.schema.json'))
    .replaceAll('\\', '/')
    .replace(/^(?!\.)/, './');
}

async function write(file: string, yaml: string, root: string, overwrite = false): Promise<void> {
  const schema = schemaFor(file, root);
  const text = /\.json$/i.test(file)
    ? `${JSON.stringify({ $schema: schema, ...parse(yaml) }, undefined, 2)}\n`
    : `# yaml-language-server: $schema=${schema}\n${yaml}`;
  await (overwrite ? replaceFile(file, Buffer.from(text)) : writeFile(file, text, { flag: 'wx' })).catch(
    (error: NodeJS.ErrnoException) => {
      if (error.code === 'EEXIST')
        throw new HoloError('FILE_EXISTS', `${file} exists. Add --overwrite, or name another file with --out.`);
      throw new HoloError('WRITE_FAILED', `${file} could not be written: ${error.message}`);
    },
  );
  console.log(`Wrote ${file}. Try: holorm explain ${file}`);
}

/** The shipped configs can be imported, and so keep the rows of edition 1. A new copy gets the better ones. */
export function init(template: string, { out = 'holorm.yaml', overwrite }: FileFlags, root: string): Promise<void> {
  const yaml = readFileSync(join(root, 'configs', `${template}.yaml`), 'utf8');
  return write(out, yaml.replace(/^(?!#)/m, 'edition: 2\n'), root, overwrite);
}

export async function scanCommand(
  url: string,
  flags: FileFlags & TableFlags & { textValues?: number },
  root: string,
): Promise<void> {
  const config = await watching(
    ({ signal, onProgress }) =>
      scanDatabase(url, {
        tables: filterOf(flags),
        textValues: flags.textValues,
        signal,
        onProgress: ({ table, tablesDone, tablesTotal }) =>
          onProgress({ table, rowsDone: tablesDone, rowsTotal: tablesTotal }),
      }),
    'tables',
  );
  const document = new Document(config);
  // A column, a key or a list of plain values takes one line.
  visit(document, {
    Map(_, node, path) {
      node.flow = path.length > 8;
    },
    Seq(_, node) {
      node.flow = node.items.every(isScalar);
    },
  });
  const yaml = document.toString({ lineWidth: 0 });
  if (flags.out === undefined) process.stdout.write(yaml);
  else await write(flags.out, yaml, root, flags.overwrite);
}
