import { open } from 'node:fs/promises';

/** The `now` that a state file was saved under, which stands near its start. Undefined if there is no such file. */
export async function savedNow(file: string): Promise<string | undefined> {
  const handle = await open(file).catch(() => undefined);
  const start = await handle
    ?.read()
    .catch(() => undefined)
    .finally(() => handle.close());
  return start && /"now": "([^"]+)"/.exec(start.buffer.toString('utf8', 0, start.bytesRead))?.[1];
}
