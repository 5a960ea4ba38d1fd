import { type HoloDatabase, openDatabase, parseConfig, type TableDescription } from 'holorm/browser';

export interface Request {
  readonly config?: string;
  readonly sql?: string;
}

export interface Answer {
  readonly error?: string;
  readonly tables?: TableDescription[];
  readonly rows?: Record<string, unknown>[];
  readonly rowCount?: number;
  readonly rowsComputed?: number;
  readonly milliseconds?: number;
}

const MOST_ROWS_SHOWN = 500;

let database: HoloDatabase | undefined;

async function answer({ config, sql }: Request): Promise<Answer> {
  if (config !== undefined) {
    // A config with a mistake leaves the last good database in place.
    const next = await openDatabase(parseConfig(config));
    await database?.close();
    database = next;
  }
  const begun = performance.now();
  const result = sql === undefined ? undefined : await database?.query(sql);
  return {
    ...result,
    rows: result?.rows.slice(0, MOST_ROWS_SHOWN),
    milliseconds: performance.now() - begun,
    tables: database?.explain(),
  };
}

// A long scan runs here, so the page stays alive.
addEventListener('message', async ({ data, ports: [port] }: MessageEvent<Request>) => {
  port!.postMessage(await answer(data).catch((error: Error) => ({ error: error.message })));
});
