import { DatabaseError, type Transaction } from '@holorm/core';
import { millisecondsOf, settingRule } from './known-settings.ts';

type Values = ReadonlyMap<string, string | undefined>;

const NONE: Values = new Map();

export function unknownSetting(name: string): DatabaseError {
  return new DatabaseError('42704', `unrecognized configuration parameter "${name}"`, {
    hint: 'Holorm knows only the settings that applications commonly use.',
  });
}

/** A session's run-time parameters, by lower-case name. A change rolls back with its transaction. */
export class Settings {
  #initial: Values;
  #session: Values = NONE;
  /** Those that last until the transaction ends. An undefined value stands for the initial one. */
  #local: Values = NONE;
  /** Once a user's own setting has been named, it reads as empty for good. */
  readonly #named = new Set<string>();
  #path: { readonly text: string; readonly schemas: readonly string[] } | undefined;

  constructor(initial: Values) {
    this.#initial = initial;
  }

  get(name: string): string | undefined {
    const given = this.#local.has(name) ? this.#local.get(name) : this.#session.get(name);
    return given ?? this.#initial.get(name) ?? settingRule(name)?.initial ?? (this.#named.has(name) ? '' : undefined);
  }

  /** Of a setting that is a duration. */
  milliseconds(name: string): number {
    const duration = this.get(name)!;
    return duration === '0' ? 0 : millisecondsOf(duration);
  }

  /** An undefined value resets it. */
  set(transaction: Transaction, name: string, value: string | undefined, local: boolean): void {
    const accepted = this.#accept(name, value);
    const locals = new Map(this.#local).set(name, accepted);
    this.#replace(transaction, local ? this.#session : new Map(this.#session).set(name, accepted), locals);
  }

  /** It holds until the transaction ends, even if the running statement is undone. */
  setForTransaction(name: string, value: string): void {
    this.#local = new Map(this.#local).set(name, this.#accept(name, value));
  }

  startWith(name: string, value: string): void {
    this.#initial = new Map(this.#initial).set(name, this.#accept(name, value));
  }

  /** What SET has changed for the whole session. */
  get changed(): [string, string][] {
    return [...this.#session].filter((entry): entry is [string, string] => entry[1] !== undefined);
  }

  resetAll(transaction: Transaction): void {
    this.#replace(transaction, NONE, new Map([...this.#local].filter(([name]) => name.startsWith('transaction_'))));
  }

  endTransaction(): void {
    this.#local = NONE;
  }

  /** The same array for as long as the setting stays. */
  get searchPath(): readonly string[] {
    const text = this.get('search_path')!;
    if (this.#path?.text !== text) this.#path = { text, schemas: splitNames(text) };
    return this.#path.schemas;
  }

  #accept(name: string, value: string | undefined): string | undefined {
    const rule = settingRule(name);
    if (!rule && !name.includes('.')) throw unknownSetting(name);
    if (!rule) this.#named.add(name);
    return rule && value !== undefined ? rule.accept(value, name) : value;
  }

  #replace(transaction: Transaction, session: Values, local: Values): void {
    const before = [this.#session, this.#local] as const;
    transaction.onRollback(() => {
      [this.#session, this.#local] = before;
    });
    [this.#session, this.#local] = [session, local];
  }
}

function splitNames(list: string): string[] {
  return [...list.matchAll(/"((?:[^"]|"")*)"|[^\s,]+/g)].map(
    ([bare, quoted]) => quoted?.replaceAll('""', '"') ?? bare.replace(/[A-Z]/g, (letter) => letter.toLowerCase()),
  );
}
