import { inEdition2 } from './edition-keys.ts';
import { literal } from './scalars.ts';
import { dictionary, list } from './shape.ts';

export const rows = inEdition2(
  list(dictionary(literal)),
  '[{ email: admin@example.com, role: admin }]',
  'Rows that stand first in the table, and count toward its size. The cells that they leave out are computed.',
);
