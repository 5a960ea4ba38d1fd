import { type EntityModel, type ReferenceModel, tableKeyOf } from './entity-model.ts';
import type { HintResolver } from './hint-resolver.ts';

/** A relation to a subtype must find one: the ORM's join would drop a row of any other. */
export function eligibleParents(
  { parent, parentSubtypes }: Pick<ReferenceModel, 'parent' | 'parentSubtypes'>,
  model: EntityModel,
  resolver: HintResolver,
): { column: string; in: string[] } | undefined {
  const table = parentSubtypes && model.tables.find((it) => tableKeyOf(it) === tableKeyOf(parent));
  const discriminator = table?.columns.find(({ role }) => role === 'discriminator');
  if (!table || !discriminator) return undefined;
  const present = discriminator.values?.map(String) ?? resolver.subtypes(table).map((it) => it.discriminator);
  const eligible = present.filter((it) => parentSubtypes.includes(it));
  if (eligible.length === present.length) return undefined;
  return { column: discriminator.name, in: eligible.length > 0 ? eligible : [...parentSubtypes] };
}
