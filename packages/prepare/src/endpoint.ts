import { setTimeout } from 'node:timers/promises';
import { HoloError } from '@holorm/core';

export interface EndpointOptions {
  /** What `/chat/completions` is added to. `OPENAI_BASE_URL` by default. */
  readonly baseUrl?: string;
  /** The variable that holds the key. `OPENAI_API_KEY` by default. A local server may need none. */
  readonly apiKeyEnv?: string;
  /** How often a failed request, or an unfit answer, is tried again. 5 by default. */
  readonly retries?: number;
  /** For one request, in milliseconds. Two minutes by default. */
  readonly timeout?: number;
}

export interface Choice {
  readonly finish_reason?: string;
  readonly message: { readonly content?: string | null; readonly refusal?: string | null };
}

interface Failure {
  readonly cause: string;
  readonly isFinal?: boolean;
  /** In milliseconds, if the server says. */
  readonly wait?: number;
}

export const USUAL_RETRIES = 5;
const FIRST_WAIT = 500;
const LONGEST_BACKOFF = 30_000;
const LONGEST_WAIT = 600_000;

const REMEDIES: Readonly<Record<number, string>> = {
  401: 'Check the key',
  403: 'Check what the key may do',
  404: "Check the model's name and the base URL",
  429: 'Check the quota, or lower concurrency',
};

/** Retry-After is a count of seconds or a date. */
function waitIn(headers: Headers): number | undefined {
  const text = headers.get('retry-after');
  const wait = text === null ? Number.NaN : /^[\d.]+$/.test(text) ? Number(text) * 1000 : Date.parse(text) - Date.now();
  return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}

function jsonIn(text: string): { choices?: Choice[]; error?: { message?: string; code?: string } } {
  try {
    return Object(JSON.parse(text));
  } catch {
    return {};
  }
}

/** A server with OpenAI's chat completions. When it asks one request to wait, all do. */
export class Endpoint {
  readonly #url: URL;
  readonly #key: string;
  readonly #retries: number;
  readonly #timeout: number;
  #pausedUntil = 0;

  constructor({
    baseUrl = process.env.OPENAI_BASE_URL,
    apiKeyEnv = 'OPENAI_API_KEY',
    retries = USUAL_RETRIES,
    timeout = 120_000,
  }: EndpointOptions) {
    const url = baseUrl && URL.canParse(baseUrl) ? new URL(baseUrl) : undefined;
    if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
      const remedy = 'Set OPENAI_BASE_URL to one with no password in it, such as http://127.0.0.1:11434/v1.';
      throw new HoloError('INVALID_OPTION', `prepare needs the http or https URL of an endpoint. ${remedy}`);
    }
    url.pathname = `${url.pathname.replace(/\/$/, '')}/chat/completions`;
    this.#url = url;
    this.#key = process.env[apiKeyEnv]?.trim() ?? '';
    this.#retries = retries;
    this.#timeout = timeout;
  }

  /** Servers quote the key in their errors. */
  withoutKey(text: string): string {
    return this.#key ? text.replaceAll(this.#key, '***') : text;
  }

  async complete(request: object, signal: AbortSignal): Promise<Choice> {
    for (let attempt = 0; ; attempt++) {
      while (performance.now() < this.#pausedUntil)
        await setTimeout(this.#pausedUntil - performance.now(), undefined, { signal });
      const result = await this.#send(request, signal).catch((error: Error): Failure => {
        signal.throwIfAborted();
        return {
          cause: `cannot be reached: ${(error.cause as Error | undefined)?.message ?? error.message}. Check the base URL`,
        };
      });
      if (!('cause' in result)) return result;
      const wait = result.wait ?? Math.min(LONGEST_BACKOFF, FIRST_WAIT * 2 ** attempt) * (1 - Math.random() / 4);
      if (result.isFinal || attempt >= this.#retries || wait > LONGEST_WAIT)
        throw new HoloError(
          'MODEL_FAILED',
          this.withoutKey(`${this.#url.origin} ${result.cause}. The answers so far are kept.`),
        );
      this.#pausedUntil = Math.max(this.#pausedUntil, performance.now() + wait);
    }
  }

  async #send(request: object, signal: AbortSignal): Promise<Choice | Failure> {
    const response = await fetch(this.#url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...(this.#key && { authorization: `Bearer ${this.#key}` }) },
      body: JSON.stringify(request),
      // Prompts go only where the user sent them.
      redirect: 'manual',
      signal: AbortSignal.any([signal, AbortSignal.timeout(this.#timeout)]),
    });
    const { status, ok, headers } = response;
    const text = await response.text();
    const { choices, error } = jsonIn(text);
    if (ok && choices?.[0]?.message) return { finish_reason: choices[0].finish_reason, message: choices[0].message };
    const said = this.withoutKey(String(error?.message ?? text))
      .slice(0, 300)
      .replace(/\.$/, '');
    const isPassing = ok || status >= 500 || ([408, 409, 429].includes(status) && error?.code !== 'insufficient_quota');
    return {
      cause: `answered ${status}${ok ? ' with no completion' : ''}: ${said}. ${REMEDIES[status] ?? (isPassing ? 'Try again later' : 'Check the base URL and the keys of llm')}`,
      isFinal: !isPassing,
      wait: waitIn(headers),
    };
  }
}
