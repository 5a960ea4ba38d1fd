// Rewrites what is generated from the built package: the API reference and the API report.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readEntryPoints } from './declarations.ts';
import { REFERENCE_FOLDER, referencePages } from './reference.ts';
import { apiReport, REPORT_FILE } from './report.ts';

const root = join(import.meta.dirname, '../..');
const pages = referencePages(await readEntryPoints(root));
const folder = join(root, REFERENCE_FOLDER);

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
for (const [file, text] of pages) writeFileSync(join(folder, file), text);
writeFileSync(join(root, REPORT_FILE), await apiReport(root));
