import { inEdition2 } from './edition-keys.ts';
import { count, text } from './scalars.ts';
import { list, type Shape } from './shape.ts';

const owners: Shape<readonly string[]> = {
  type: 'string | readonly string[] | false',
  expected: 'the name of a reference, a list of them, or false',
  read(place, context) {
    if (place.value === false) return [];
    return Array.isArray(place.value) ? list(text).read(place, context) : [text.read(place, context)!];
  },
  schema: (definitions) => ({ anyOf: [text.schema(definitions), list(text).schema(definitions), { const: false }] }),
};

export const ownedBy = inEdition2(
  owners,
  'clinic',
  "The references that lead to a row's owners. Its other references, and those of its children, stay with the same owners. With false, its references are independent.",
);

export const childrenPerParent = inEdition2(
  list(count, 2, 2),
  '[1, 5]',
  'On a reference: the least and the most rows that refer to one parent.',
);
