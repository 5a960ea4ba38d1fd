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
