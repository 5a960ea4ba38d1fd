/** The result of the app's own code. Undefined if it throws or is async, as it may when it is called out of turn. */
export function tryAppCode<T>(call: () => T): T | undefined {
  try {
    const result = call();
    if (!(result instanceof Promise)) return result;
    result.catch(() => {});
  } catch {
    // Nothing can be read from it.
  }
  return undefined;
}
