const MIX_ROTATIONS = [4, 6, 8, 16, 19, 4];
const FINAL_ROTATIONS = [14, 11, 25, 16, 4, 14, 24];

const rotate = (word: number, by: number): number => (word << by) | (word >>> (32 - by));

/** The server's `hashtext` on a little-endian machine: Jenkins's lookup3. Apps make the keys of advisory locks with it. */
export function hashText(text: string): number {
  const bytes = new TextEncoder().encode(text);
  const state = new Int32Array(3).fill(0x9e3779b9 + bytes.length + 3923095);
  const tail = bytes.length - (bytes.length % 12);
  for (const [at, byte] of bytes.entries()) {
    // In the last block, the third word's lowest byte stays free.
    const shift = (at & 3) + (at >= tail + 8 ? 1 : 0);
    state[(at % 12) >> 2]! += byte << (8 * shift);
    if (at % 12 !== 11) continue;
    for (const [round, by] of MIX_ROTATIONS.entries()) {
      const [target, next, source] = [round % 3, (round + 1) % 3, (round + 2) % 3];
      state[target] = (state[target]! - state[source]!) ^ rotate(state[source]!, by);
      state[source]! += state[next]!;
    }
  }
  for (const [round, by] of FINAL_ROTATIONS.entries()) {
    const [target, source] = [(round + 2) % 3, (round + 1) % 3];
    state[target] = (state[target]! ^ state[source]!) - rotate(state[source]!, by);
  }
  return state[2]!;
}
