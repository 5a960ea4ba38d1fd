/** What a response says about trying again, in the headers that the providers' own clients read. */
export interface RetryAdvice {
  readonly shouldRetry?: boolean;
  /** In milliseconds. */
  readonly wait?: number;
}

/** An instant in seconds would be thirty thousand years away. */
const LEAST_MILLISECONDS = 1e12;

function amountIn(text: string | null): number | undefined {
  const amount = Number.parseFloat(text ?? '');
  return amount >= 0 && Number.isFinite(amount) ? amount : undefined;
}

const until = (instant: number): number | undefined => (instant > Date.now() ? instant - Date.now() : undefined);

/** A count of seconds, or a date. */
function retryAfter(text: string | null): number | undefined {
  if (text === null) return undefined;
  const seconds = amountIn(text);
  return seconds === undefined || /^\d+[- ]\w+[- ]/.test(text) ? until(Date.parse(text)) : 1000 * seconds;
}

/** The instant at which a rate limit starts over. It comes with other failures too, where it says nothing. */
function limitReset(text: string | null): number | undefined {
  const instant = amountIn(text);
  return instant === undefined ? undefined : until(instant < LEAST_MILLISECONDS ? 1000 * instant : instant);
}

export function retryAdviceOf({ headers, status }: Response): RetryAdvice {
  const verdict = headers.get('x-should-retry');
  const exact = amountIn(headers.get('retry-after-ms'));
  const wait = exact || (retryAfter(headers.get('retry-after')) ?? exact);
  return {
    shouldRetry: verdict === 'true' || verdict === 'false' ? verdict === 'true' : undefined,
    wait: wait ?? (status === 429 ? limitReset(headers.get('x-ratelimit-reset')) : undefined),
  };
}
