// Node's globals that Jest's jsdom environment hides. The build puts these wherever the code names one.
const util = process.getBuiltinModule('node:util');

export const TextDecoder = util.TextDecoder;

// That environment also has a Uint8Array of its own, which is the one that `instanceof` tests for.
export const TextEncoder =
  Buffer.prototype instanceof Uint8Array
    ? util.TextEncoder
    : class extends util.TextEncoder {
        encode(text) {
          return new Uint8Array(super.encode(text));
        }
      };

export const structuredClone =
  globalThis.structuredClone ??
  ((value) => {
    const { deserialize, serialize } = process.getBuiltinModule('node:v8');
    return deserialize(serialize(value));
  });
