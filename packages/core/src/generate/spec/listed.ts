import type { ColumnSettings } from '../config/config.ts';
import { problemAt } from '../config/config-error.ts';
import { bundle, bundleAtResource } from '../vocabulary/bundles.ts';

/** The values that a column lists, by any of the keys for that, as they were written. */
export function listedBy({
  values,
  valuesBundle,
  valuesResource: path,
  place,
}: ColumnSettings): readonly unknown[] | undefined {
  if (values || path === undefined) return values ?? (valuesBundle && bundle(valuesBundle));
  const name = bundleAtResource(path);
  if (name) return bundle(name);
  const message = `Only loadConfig reads files such as '${path}'. Load the config with it, or list the values.`;
  throw problemAt(place.at('valuesResource'), message);
}
