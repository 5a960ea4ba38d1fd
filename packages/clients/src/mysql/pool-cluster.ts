import { EventEmitter } from 'node:events';
import { unsupported } from '@holorm/core';
import { type Callback, deliver } from '../callbacks.ts';
import { NO_ADDRESS } from '../no-address.ts';
import type { SessionSource } from '../session-source.ts';
import type { Done } from './connection.ts';
import type { ConnectionOptions } from './options.ts';
import { Lender, Pool, type PoolConnection, poolError } from './pool.ts';

export type NodePattern = string | RegExp;

/** Each gives the place of the next node among `count`, for the call of that number. */
const SELECTORS: Readonly<Record<string, (call: number, count: number) => number>> = {
  RR: (call, count) => call % count,
  RANDOM: (_, count) => Math.floor(Math.random() * count),
  ORDER: () => 0,
};

/** The nodes that a pattern names. */
export class PoolNamespace extends Lender {
  readonly #nodes: () => Pool[];
  readonly #select: (call: number, count: number) => number;
  #calls = 0;

  constructor(nodes: () => Pool[], selector: string) {
    super();
    Object.assign(this, NO_ADDRESS);
    if (!Object.hasOwn(SELECTORS, selector)) throw unsupported(`the selector ${selector}`, 'Use RR, RANDOM or ORDER.');
    this.#nodes = nodes;
    this.#select = SELECTORS[selector]!;
  }

  get trace(): boolean {
    const nodes = this.#nodes();
    return nodes.length === 0 || nodes.some(({ config }) => config.connectionConfig.trace);
  }

  getConnection(callback: Callback<PoolConnection>): void {
    const nodes = this.#nodes();
    if (nodes.length === 0) deliver(Promise.reject(poolError('POOL_NOEXIST', 'Pool does Not exist.')), callback);
    else nodes[this.#select(this.#calls++, nodes.length)]!.getConnection(callback);
  }
}

/** Every node is the same database, with no lag, and none ever fails. */
export class PoolCluster extends EventEmitter {
  readonly #source: SessionSource;
  readonly #defaultSelector: string;
  readonly #nodes = new Map<string, Pool>();
  readonly #namespaces = new Map<string, PoolNamespace>();
  #unnamed = 0;

  constructor(source: SessionSource, config?: { readonly defaultSelector?: string }) {
    super();
    Object.assign(this, NO_ADDRESS);
    this.#source = source;
    this.#defaultSelector = config?.defaultSelector || 'RR';
  }

  add(id: string | ConnectionOptions, config?: ConnectionOptions | string): void {
    const [name, options] = typeof id === 'object' ? [`CLUSTER::${++this.#unnamed}`, id] : [id, config];
    if (!this.#nodes.has(name)) this.#nodes.set(name, new Pool(this.#source, options));
  }

  remove(pattern: NodePattern): void {
    for (const id of this.#ids(pattern)) {
      this.#nodes.get(id)!.end();
      this.#nodes.delete(id);
    }
  }

  of(pattern?: NodePattern, selector?: string): PoolNamespace {
    const [wanted, rule] = [pattern || '*', (selector || this.#defaultSelector).toUpperCase()];
    const namespace =
      this.#namespaces.get(wanted + rule) ??
      new PoolNamespace(() => this.#ids(wanted).map((id) => this.#nodes.get(id)!), rule);
    this.#namespaces.set(wanted + rule, namespace);
    return namespace;
  }

  /** The callback comes last, after the pattern and the selector if they are given. */
  getConnection(...args: [...(NodePattern | undefined)[], Callback<PoolConnection>]): void {
    const callback = args.findLast((arg) => typeof arg === 'function')!;
    const [pattern, selector] = args.map((arg) => (typeof arg === 'function' ? undefined : arg));
    this.of(pattern, selector as string | undefined).getConnection(callback);
  }

  end(done?: Done): void {
    void Promise.all([...this.#nodes.values()].map((pool) => pool.promise().end())).then(() => done?.());
  }

  [Symbol.dispose](): void {
    this.end();
  }

  /** In a text, `*` stands for any characters. */
  #ids(pattern: NodePattern): string[] {
    const expression =
      typeof pattern === 'string' ? `^${pattern.replace(/[^\w*]/g, '\\$&').replaceAll('*', '.*')}$` : pattern;
    return [...this.#nodes.keys()].filter((id) => id.match(expression));
  }
}
