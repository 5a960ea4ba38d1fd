/** A callback in Node's style, which gets an error or a value. */
export type Callback<T> = (error: Error | null | undefined, value: T) => void;

/** Gives the outcome to `callback` if there is one, and returns it otherwise, as the clients' methods do. */
export function deliver<T>(outcome: Promise<T>, callback: Callback<T> | undefined): Promise<T> | undefined {
  if (!callback) return outcome;
  outcome.then(
    (value) => callback(null, value),
    (error) => callback(error, undefined as T),
  );
  return undefined;
}

/** For a promise's `catch`. The error's stack then leads to the caller that awaits the promise. */
export function rethrowToCaller(error: unknown): never {
  if (typeof error === 'object' && error !== null && Object.isExtensible(error))
    Error.captureStackTrace(error, rethrowToCaller);
  throw error;
}
