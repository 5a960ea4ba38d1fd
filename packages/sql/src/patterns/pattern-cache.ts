const CAPACITY = 256;

/** Compiles each pattern once rather than once a row. When it is full, it starts afresh. */
export function cachePatterns<T>(compile: (pattern: string) => T): (pattern: string) => T {
  const compiled = new Map<string, T>();
  return (pattern) => {
    let result = compiled.get(pattern);
    if (result === undefined) {
      if (compiled.size === CAPACITY) compiled.clear();
      result = compile(pattern);
      compiled.set(pattern, result);
    }
    return result;
  };
}
