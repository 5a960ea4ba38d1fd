import { readEngineBinary } from './binary.ts';
import type { CallbackPointer, Pointer, SqliteApi } from './sqlite-api.ts';

const PAGE = 65_536;
const NOT_IMPLEMENTED = 52;

/** The engine, from `startEngine` on. There is one to a process. */
export let api: SqliteApi;
/** Views of the engine's memory. Growth replaces them, so never keep one across a call into the engine. */
export let bytes: Uint8Array;
export let words: Uint32Array;
export let view: DataView;

/**
 * Instantiates SQLite with none of its package's JavaScript, which takes several times longer to load than the engine
 * does to start. It never touches a file, so all it needs of a system is memory.
 */
export function startEngine(): void {
  const memory = new WebAssembly.Memory({ initial: 128, maximum: 32_768 });
  const refreshViews = (): void => {
    bytes = new Uint8Array(memory.buffer);
    words = new Uint32Array(memory.buffer);
    view = new DataView(memory.buffer);
  };
  const provided: WebAssembly.ModuleImports = {
    memory,
    emscripten_date_now: () => Date.now(),
    emscripten_get_now: () => 0,
    emscripten_resize_heap(wanted: number): number {
      const missing = (wanted >>> 0) - bytes.length;
      try {
        memory.grow(Math.ceil(Math.max(missing, bytes.length / 4) / PAGE));
      } catch {
        return 0;
      }
      refreshViews();
      return 1;
    },
    environ_sizes_get(count: Pointer, size: Pointer): number {
      words[count >> 2] = 0;
      words[size >> 2] = 0;
      return 0;
    },
    environ_get: () => 0,
  };

  const module = new WebAssembly.Module(readEngineBinary());
  const imports: WebAssembly.Imports = {};
  for (const { module: group, name } of WebAssembly.Module.imports(module)) {
    imports[group] ??= {};
    imports[group][name] = provided[name] ?? (() => (group === 'env' ? -NOT_IMPLEMENTED : NOT_IMPLEMENTED));
  }
  refreshViews();
  api = new WebAssembly.Instance(module, imports).exports as unknown as SqliteApi;
  api.__wasm_call_ctors();
  api.sqlite3_initialize();
}

/** A function that the engine can call. All its parameters, and its result if it has one, are 32-bit integers. */
export interface CallbackSpec {
  readonly arity: number;
  readonly returns: boolean;
  readonly run: (a: number, b: number, c: number, d: number, e: number, f: number) => unknown;
}

/** Only WebAssembly functions may enter the table, so each passes through a module that imports it and exports it again. */
export function installCallbacks<Name extends string>(
  specs: Record<Name, CallbackSpec>,
): Record<Name, CallbackPointer> {
  const names = Object.keys(specs) as Name[];
  const I32 = 0x7f;
  const list = (items: readonly (readonly number[] | number)[]): number[] => [items.length, ...items.flat()];
  const section = (id: number, items: readonly number[][]): number[] => {
    const body = list(items);
    return [id, (body.length & 0x7f) | 0x80, body.length >> 7, ...body];
  };
  const letter = (index: number): number[] => list([0x41 + index]);
  const signatures = names.map((name) => [
    0x60,
    ...list(Array(specs[name].arity).fill(I32)),
    ...list(specs[name].returns ? [I32] : []),
  ]);
  const binary = Uint8Array.from([
    ...[0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
    ...section(1, signatures),
    ...section(
      2,
      names.map((_, index) => [...list([]), ...letter(index), 0, index]),
    ),
    ...section(
      7,
      names.map((_, index) => [...letter(index), 0, index]),
    ),
  ]);
  const key = (index: number): string => String.fromCharCode(0x41 + index);
  const imports = { '': Object.fromEntries(names.map((name, index) => [key(index), specs[name].run])) };
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(binary), imports);

  const table = api.__indirect_function_table;
  const first = table.grow(names.length);
  for (const index of names.keys()) table.set(first + index, exports[key(index)]);
  return Object.fromEntries(names.map((name, index) => [name, first + index])) as Record<Name, CallbackPointer>;
}
