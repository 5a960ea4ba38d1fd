import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

const README_LICENSE = /^#+ licen[cs]e\s+([^#]*copyright[^#]*)/im;

const ENGINE_NOTICE = `sqlite3.wasm is SQLite, which is in the public domain, compiled with Emscripten. It includes parts of
Emscripten's runtime (Copyright (c) 2010-2014 Emscripten authors) and of musl (Copyright (c) 2005-2020 Rich Felker,
et al.), each under the MIT licence, whose terms are those in this package's LICENSE file.`;

/** The licence of every installed package that one of the files comes from. Throws if a package has none. */
export function thirdPartyLicenses(files: readonly string[]): string {
  const folders = new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(file) ?? []));
  const notices = new Set([...folders].map(noticeOf).sort());
  return ['Holorm includes this work of others.', ENGINE_NOTICE, ...notices].join(`\n\n${'='.repeat(80)}\n`);
}

function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json'));
  const named = (pattern: RegExp): string[] =>
    readdirSync(folder)
      .filter((file) => pattern.test(file))
      .map(read);
  const files = named(/^(?:licen[cs]e|notice|copying)/i);
  const texts = files.length > 0 ? files : named(/^readme/i).flatMap((text) => README_LICENSE.exec(text)?.[1] ?? []);
  if (texts.length === 0) throw new Error(`${name} has no licence text to ship. List it under dependencies instead.`);
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}
