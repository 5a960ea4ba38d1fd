import type { RowId } from './row.ts';
import type { TableRows } from './table-rows.ts';

/** An immutable index of a table's written rows. */
export interface IndexKind<Index> {
  /** Tells it from the table's other indexes. */
  readonly name: unknown;
  build(rows: TableRows): Index;
  /** The index of `after`, from that of `before`. The two differ only in the rows with these ids. */
  update(index: Index, before: TableRows, after: TableRows, ids: readonly RowId[]): Index;
}

interface Version {
  readonly rows: TableRows;
  readonly index: unknown;
  /** The count of writes at which it is forgotten. */
  readonly expiry: number;
}

/** Enough for a few fixtures or transactions that lie far apart. */
const KEPT_VERSIONS = 4;
/** An update costs about this many times as much for each row as a build. */
const UPDATE_COST = 4;
const KEPT_SEARCHES = 256;
const WRITES_BETWEEN_SWEEPS = 512;

/**
 * What has been learnt about any version of a table, for the others to start from. A restore, a rollback or another
 * transaction leads to a version that differs in few rows from a known one, so nothing is sorted twice.
 */
export class SharedIndexes {
  readonly #versions = new Map<unknown, Version[]>();
  readonly #searches = new Map<string, Version>();
  #writes = 0;

  /** O(d log w), where the nearest known version differs in d rows. */
  indexOf<Index>(rows: TableRows, kind: IndexKind<Index>): Index {
    const versions = this.#versions.get(kind.name) ?? [];
    const [near, ids] = nearestTo(rows, versions) ?? [];
    const index = near ? kind.update(near.index as Index, near.rows, rows, ids!) : kind.build(rows);
    const others = versions.filter((version) => version !== near);
    this.#versions.set(kind.name, [this.#versionOf(rows, index), ...others].slice(0, KEPT_VERSIONS));
    return index;
  }

  /** What `remember` was last given under that name, if it was lately. */
  recall<Search>(name: string): Search | undefined {
    return this.#searches.get(name)?.index as Search | undefined;
  }

  /** `expectedWrites` are about to come, and don't make the search stale. */
  remember<Search extends { readonly rows: TableRows }>(name: string, search: Search, expectedWrites = 0): void {
    this.#searches.delete(name);
    this.#searches.set(name, this.#versionOf(search.rows, search, expectedWrites));
    if (this.#searches.size > KEPT_SEARCHES) this.#searches.delete(this.#searches.keys().next().value!);
  }

  /** A known version keeps its rows in memory. Once half of them may be gone, starting afresh costs no more anyway. */
  countWrite(): void {
    if (++this.#writes % WRITES_BETWEEN_SWEEPS !== 0) return;
    const isFresh = ({ expiry }: Version): boolean => expiry > this.#writes;
    for (const [name, versions] of this.#versions) this.#versions.set(name, versions.filter(isFresh));
    for (const [name, search] of this.#searches) if (!isFresh(search)) this.#searches.delete(name);
  }

  #versionOf(rows: TableRows, index: unknown, expectedWrites = 0): Version {
    return { rows, index, expiry: this.#writes + expectedWrites + rows.changeCount / 2 + WRITES_BETWEEN_SWEEPS };
  }
}

/** Compares with all of them in step, so that a distant one costs no more than the nearest. */
function nearestTo(rows: TableRows, versions: readonly Version[]): [Version, RowId[]] | undefined {
  const rivals = versions.map((version) => ({ version, changed: rows.changedSince(version.rows), ids: [] as RowId[] }));
  for (let count = 0; rivals.length > 0 && count <= 1 + rows.changeCount / UPDATE_COST; count++) {
    for (const { version, changed, ids } of rivals) {
      const { done, value } = changed.next();
      if (done) return [version, ids];
      ids.push(value);
    }
  }
  return undefined;
}
