const DEEPEST = 1000;
const MOST_VALUES = 10_000_000;

/** What keeps a value from being written out as JSON, if anything does: it completes "The value …". */
export function faultInData(data: unknown): string | undefined {
  let count = 0;
  const around = new Set<object>();
  function visit(value: unknown): string | undefined {
    if (++count > MOST_VALUES) return `has more than ${MOST_VALUES} members`;
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return undefined;
    // It gives its own JSON, as a Date or an ORM's entity does.
    if (typeof Reflect.get(value, 'toJSON') === 'function') return undefined;
    if (around.has(value)) return 'holds itself';
    if (around.size >= DEEPEST) return `nests more than ${DEEPEST} levels deep`;
    around.add(value);
    for (const member of Object.values(value)) {
      const fault = visit(member);
      if (fault) return fault;
    }
    around.delete(value);
    return undefined;
  }
  return visit(data);
}
