/** Where an object or a list stood in a file. */
export interface Origin {
  readonly file: string;
  readonly line: number;
  /** By key or index. `text` is a number or a boolean as written, which may say more than its value: `007`, `1.50`. */
  readonly members: { get(key: string | number): { readonly line: number; readonly text?: string } | undefined };
}

const origins = new WeakMap<object, Origin>();

/** Lets errors about `node` give its file and line, and leaves the config plain data. */
export function recordOrigin(node: object, origin: Origin): void {
  origins.set(node, origin);
}

/** A value's position in a config. Making one is cheap: it is only spelled out for an error. */
export class Place {
  readonly value: unknown;
  readonly key: string | number | undefined;
  readonly parent: Place | undefined;

  constructor(value: unknown, key?: string | number, parent?: Place) {
    this.value = value;
    this.key = key;
    this.parent = parent;
  }

  at(key: string | number): Place {
    return new Place(this.member(key), key, this);
  }

  /** The number or boolean here, as its file spelled it. */
  get sourceText(): string | undefined {
    return this.parent?.origin?.members.get(this.key!)?.text;
  }

  /** `shop.yaml:12`, for a config that came from a file. */
  get line(): string | undefined {
    const around = this.parent?.origin;
    const member = around?.members.get(this.key!);
    if (around && member) return `${around.file}:${member.line}`;
    return this.origin ? `${this.origin.file}:${this.origin.line}` : this.parent?.line;
  }

  /** The file that this came from, if any. */
  get file(): string | undefined {
    return this.origin?.file ?? this.parent?.file;
  }

  /** The schema, table or column that this is part of: its label, or else a path such as `shop.items.code`. */
  get subject(): string {
    const label = this.member('label');
    if (typeof label === 'string') return label;
    const list = this.parent?.key;
    const outer = this.parent?.subject ?? '';
    const name = this.member('name');
    const isRecord = typeof this.value === 'object' && this.value !== null;
    if (!isRecord || (list !== 'schemas' && list !== 'tables' && list !== 'columns')) return outer;
    const own = typeof name === 'string' && name !== '' ? name : `${list}[${this.key}]`;
    return outer === '' ? own : `${outer}.${own}`;
  }

  toString(): string {
    const { line, subject } = this;
    return line && subject ? `${line} (${subject})` : (line ?? (subject || 'config'));
  }

  private get origin(): Origin | undefined {
    return typeof this.value === 'object' && this.value !== null ? origins.get(this.value) : undefined;
  }

  private member(key: string | number): unknown {
    const { value } = this;
    return typeof value === 'object' && value !== null && Object.hasOwn(value, key)
      ? Reflect.get(value, key)
      : undefined;
  }
}
