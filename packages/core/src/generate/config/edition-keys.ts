import type { Place } from './place.ts';
import { scalarShape } from './scalars.ts';
import { isRecord, type Key, optional, type Shape } from './shape.ts';

/** The edition that a config names, whether or not it has been checked. */
export function editionOf(config: unknown): 1 | 2 {
  return isRecord(config) && (config.edition === 2 || config.edition === '2') ? 2 : 1;
}

export const edition: Key<Shape<1 | 2>, false> = optional(
  scalarShape<1 | 2>('1 | 2', '1 or 2', { enum: [1, 2] }, (value) =>
    value === 1 || value === '1' ? 1 : value === 2 || value === '2' ? 2 : undefined,
  ),
  '2',
  "Which rules make the rows. 2 gives rows that agree with each other. 1, the default, gives the first release's rows for ever.",
);

const configOf = (place: Place): unknown => (place.parent ? configOf(place.parent) : place.value);

/** An optional key that only edition 2 can carry out, and that edition 1 therefore refuses. */
export function inEdition2<Out>(shape: Shape<Out>, example: string, meaning: string): Key<Shape<Out>, false> {
  const read: Shape<Out>['read'] = (place, context) =>
    editionOf(configOf(place)) === 2
      ? shape.read(place, context)
      : context.problems.add(
          place,
          `${context.key} needs edition 2. Add edition: 2 at the top of the config or options.`,
        );
  return optional({ ...shape, read }, example, `${meaning} It needs edition 2.`);
}
