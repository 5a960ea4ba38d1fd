import { formatType } from '../../../types/basic/define.ts';
import { isJson } from '../../../types/classes.ts';
import type { ColumnSettings } from '../../config/column-keys.ts';
import { problemAt } from '../../config/config-error.ts';
import { suggest } from '../../config/nearest.ts';
import type { ColumnSpec } from '../../spec/specs.ts';
import { compileTemplate } from '../../spec/template.ts';
import { inputsOf } from '../../spec/template-inputs.ts';

/** What Liquid gives of any value. */
const BUILT_IN = /^(size|first|last)$/;

/** What is wrong with reading `path` of a value with these keys. Nothing is, if the keys don't say which fields it has. */
function faultIn(
  path: readonly string[],
  owner: string,
  { fields, items, when }: Pick<ColumnSettings, 'fields' | 'items' | 'when'>,
): string | undefined {
  const [name, ...rest] = path;
  if (name === undefined || when) return undefined;
  if (items) return /^(-?\d+|first|last)$/.test(name) ? faultIn(rest, `an item of ${owner}`, items) : undefined;
  if (fields?.has(name)) return faultIn(rest, `${owner}.${name}`, fields.get(name)!);
  return fields && !BUILT_IN.test(name)
    ? `${owner} has no field '${name}'.${suggest(name, [...fields.keys()])}`
    : undefined;
}

/** Liquid prints nothing for a field that is not there, which would hide a misspelling. */
export function checkTemplateFields({ table, settings }: ColumnSpec): void {
  const { place, when = [] } = settings;
  for (const text of [settings, ...when].flatMap(({ template, llm }) => template ?? llm?.prompt ?? [])) {
    const template = compileTemplate(text, place, table.host.loadModule);
    for (const [at, { column, path }] of inputsOf(table, template, place).entries()) {
      const rest = template.paths[at]!.slice(path.length);
      const { type, label, settings: keys } = column;
      const isScalar = !isJson(type) && !type.element && type.kind !== 'other' && !keys.encoding;
      const fault =
        isScalar && rest.length > 0 && !BUILT_IN.test(rest[0]!) && !/^\d+$/.test(rest[0]!)
          ? `${label} is of type ${formatType(type)}, and has no field '${rest[0]}'. Remove it.`
          : faultIn(rest, label, keys);
      if (fault) throw problemAt(place, `The template reads ${template.paths[at]!.join('.')}, but ${fault}`);
    }
  }
}
