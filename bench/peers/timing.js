// The measured processes are plain JavaScript: stripping types would add to their time and memory.

/** The process's arguments: a database's name, and a count of rows or of entities. */
export const [database, size] = [process.argv[2], Number(process.argv[3])];

const CALLS = 1000;
/** A peer that scans where the others search would otherwise take minutes. */
const PATIENCE = 1500;

export async function timed(work) {
  const begun = performance.now();
  const result = work();
  if (result instanceof Promise) await result;
  return performance.now() - begun;
}

/** Of an odd count of measurements. */
export async function medianOf(count, measure) {
  const times = [];
  while (times.length < count) times.push(await measure());
  return times.sort((a, b) => a - b)[count >> 1];
}

/** The mean milliseconds of a thousand calls, garbage collection included, after as many that warm the code up. */
export async function perCall(call) {
  let made = 0;
  async function batch() {
    const [begun, first] = [performance.now(), made];
    while (made - first < CALLS && performance.now() - begun < PATIENCE) await call(made++);
    return (performance.now() - begun) / (made - first);
  }
  await batch();
  return batch();
}

/** The `index`th of a sequence of keys that is spread over the table. */
export const keyAt = (index) => 1 + ((index * 1_000_003) % size);

export const peakMegabytes = () => (process.resourceUsage().maxRSS * 1024) / 1e6;

export const report = (figures) => console.log(JSON.stringify(figures));
