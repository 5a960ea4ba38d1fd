/** The bytes that the JavaScript heap may still take. Only a long statement asks, so the module is loaded then. */
export function freeHeap(): number {
  if (!globalThis.process?.getBuiltinModule) return Infinity;
  const { heap_size_limit, used_heap_size } = process.getBuiltinModule('node:v8').getHeapStatistics();
  return heap_size_limit - used_heap_size;
}
