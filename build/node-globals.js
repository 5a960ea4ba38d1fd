// Node's globals that Jest's jsdom environment hides. The build puts these wherever the code names one.
export const { TextDecoder, TextEncoder } = process.getBuiltinModule('node:util');

export const structuredClone =
  globalThis.structuredClone ??
  ((value) => {
    const { deserialize, serialize } = process.getBuiltinModule('node:v8');
    return deserialize(serialize(value));
  });
