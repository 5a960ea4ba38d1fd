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
}

/** Enough for a few fixtures or transactions that lie far apart. */
const KEPT_VERSIONS = 4;
/** An update costs about this many times as much for each row as a build. */
const UPDATE_COST = 4;
const KEPT_SEARCHES = 256;

/**
 * What has been learnt about any version of a table, for the others to start from. A restore, a rollback or another
 * transaction leads to a version that differs in few rows from a known one, so nothing is sorted twice.
 */
export class SharedIndexes {
  /** The most changes that any of the versions has had. */
  largest = 0;
  readonly #versions = new Map<unknown, Version[]>();
  readonly #searches = new Map<string, unknown>();

  /** O(d log w), where the nearest known version differs in d rows. */
  indexOf<Index>(rows: TableRows, kind: IndexKind<Index>): Index {
    const versions = this.#versions.get(kind.name) ?? [];
    const [near, ids] = nearestTo(rows, versions) ?? [];
    const index = near ? kind.update(near.index as Index, near.rows, rows, ids!) : kind.build(rows);
    const others = versions.filter((version) => version !== near);
    this.#versions.set(kind.name, [{ rows, index }, ...others].slice(0, KEPT_VERSIONS));
    return index;
  }

  /** What `remember` was last given under that name, if it was lately. */
  recall<Search>(name: string): Search | undefined {
    return this.#searches.get(name) as Search | undefined;
  }

  remember(name: string, search: unknown): void {
    this.#searches.delete(name);
    this.#searches.set(name, search);
    if (this.#searches.size > KEPT_SEARCHES) this.#searches.delete(this.#searches.keys().next().value!);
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
