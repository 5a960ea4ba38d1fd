import { setTimeout } from 'node:timers/promises';
import { HoloError, invalidOption } from '@holorm/core';
import type { Choice } from './reply.ts';
import { retryAdviceOf } from './retry-advice.ts';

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
/** A longer timer would fire at once. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

const REMEDIES: Readonly<Record<number, string>> = {
  401: 'Check the key',
  403: 'Check what the key may do',
  404: "Check the model's name and the base URL",
  408: 'The request timed out there. Try again later',
  429: 'Check the quota, or lower concurrency',
  504: 'The request timed out there. Try again later',
};

function bodyIn(text: string): { choices?: Choice[]; error?: { message?: string; code?: string } } {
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
      throw invalidOption(`prepare needs the http or https URL of an endpoint. ${remedy}`);
    }
    url.pathname = `${url.pathname.replace(/\/$/, '')}/chat/completions`;
    this.#url = url;
    this.#key = process.env[apiKeyEnv]?.trim() ?? '';
    this.#retries = retries;
    this.#timeout = Math.min(timeout, LONGEST_TIMEOUT);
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
        return { cause: this.#whyNoResponse(error) };
      });
      if ('choice' in result) return result.choice;
      const wait = result.wait ?? Math.min(LONGEST_BACKOFF, FIRST_WAIT * 2 ** attempt) * (1 - Math.random() / 4);
      if (result.isFinal || attempt >= this.#retries || wait > LONGEST_WAIT) {
        const asked = wait > LONGEST_WAIT ? ` It asks for a wait of ${Math.ceil(wait / 60_000)} minutes.` : '';
        const message = `${this.#url.origin} ${result.cause}.${asked} The answers so far are kept.`;
        throw new HoloError('MODEL_FAILED', this.withoutKey(message));
      }
      this.#pausedUntil = Math.max(this.#pausedUntil, performance.now() + wait);
    }
  }

  #whyNoResponse(error: Error): string {
    const { code = '', message } = (error.cause ?? error) as NodeJS.ErrnoException;
    if (error.name === 'TimeoutError')
      return `timed out: it gave no whole answer within ${this.#timeout.toLocaleString('en-US')} ms. Raise timeout, or lower concurrency`;
    if (/^UND_ERR_(HEADERS|BODY)_TIMEOUT$/.test(code))
      return "timed out: it was silent for longer than Node's fetch waits, whatever timeout says. Lower concurrency, or ask for less";
    if (/^(UND_ERR_CONNECT_TIMEOUT|ETIMEDOUT)$/.test(code))
      return 'timed out before it took the connection. Check the base URL and the network';
    if (/^(UND_ERR_SOCKET|UND_ERR_RES_CONTENT_LENGTH_MISMATCH|ECONNRESET|EPIPE)$/.test(code))
      return `dropped the connection before its answer was whole: ${message}. Try again later`;
    return `cannot be reached: ${message || code}. Check the base URL`;
  }

  async #send(request: object, signal: AbortSignal): Promise<{ choice: Choice } | Failure> {
    const response = await fetch(this.#url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...(this.#key && { authorization: `Bearer ${this.#key}` }) },
      body: JSON.stringify(request),
      // Prompts go only where the user sent them.
      redirect: 'manual',
      signal: AbortSignal.any([signal, AbortSignal.timeout(this.#timeout)]),
    });
    const { status, ok } = response;
    const text = await response.text();
    const { choices, error } = bodyIn(text);
    if (ok && choices?.[0]?.message) return { choice: { error, ...choices[0] } };
    const said = this.withoutKey(String(error?.message ?? text))
      .slice(0, 300)
      .replace(/\.$/, '');
    const isPassing = ok || status >= 500 || ([408, 409, 429].includes(status) && error?.code !== 'insufficient_quota');
    const { shouldRetry = isPassing, wait } = retryAdviceOf(response);
    return {
      cause: `answered ${status}${ok ? ' with no completion' : ''}: ${said}. ${REMEDIES[status] ?? (isPassing ? 'Try again later' : 'Check the base URL and the keys of llm')}`,
      isFinal: !shouldRetry,
      wait,
    };
  }
}
