import { fileProblem } from '../reading/file-problem.ts';
import { installedAt } from '../reading/installation.ts';
import { requireFrom } from '../reading/load-module.ts';
import type { ParquetReply } from './parquet-process.ts';
import { datasetTooLarge, MOST_CELLS, type Sheet } from './sheet.ts';

const LONGEST_REPLY = 1_000_000_000;

/** The library is asynchronous, and MikroORM cannot wait for its database, so another process reads the file. */
export function readParquet(bytes: Uint8Array, file: string): Sheet {
  if (!installedAt) {
    const remedy = "Mark 'holorm' as external for your bundler, or export the file as CSV.";
    throw fileProblem(file, `Parquet is read by a script of its own, which a bundle leaves behind. ${remedy}`);
  }
  const script = requireFrom(installedAt).resolve('#parquet-process');
  const { stdout, status, error } = process
    .getBuiltinModule('node:child_process')
    .spawnSync(process.execPath, [script, String(MOST_CELLS)], { input: bytes, maxBuffer: LONGEST_REPLY });
  const reply: ParquetReply =
    status === 0
      ? process.getBuiltinModule('node:v8').deserialize(stdout)
      : { fault: error?.message ?? 'its reader failed' };
  if ('isTooLarge' in reply) throw datasetTooLarge(file);
  if ('fault' in reply)
    throw fileProblem(file, `This cannot be read as Parquet: ${reply.fault}. Export it again, or as CSV.`);
  return { ...reply, whereIs: (row) => `${file}, row ${row + 1}` };
}
