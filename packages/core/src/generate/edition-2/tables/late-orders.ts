import { identity, type Permutation } from '../../../math/permutation.ts';
import type { Assembly } from '../../layout/layout.ts';
import type { TableSpec } from '../../spec/specs.ts';

/** Up to this size, one pass over a table is cheap enough to be made when it is first read. */
const PASS_SIZE = 100_000;

export const isLarge = ({ size }: TableSpec): boolean => size > PASS_SIZE;

/** Orders of rows that can be known only once every table is laid out, though the layout must already name them. */
export class LateOrders {
  #assembly: Assembly | undefined;

  finish(assembly: Assembly): void {
    this.#assembly = assembly;
  }

  /** It leaves the rows as they are until the layout is finished, and is computed at its first use after that. */
  late(size: number, compute: (assembly: Assembly) => Permutation): Permutation {
    let known: Permutation | undefined;
    const order = (): Permutation => {
      if (!known && this.#assembly) known = compute(this.#assembly);
      return known ?? identity(size);
    };
    return { size, at: (index) => order().at(index), indexOf: (row) => order().indexOf(row) };
  }
}
