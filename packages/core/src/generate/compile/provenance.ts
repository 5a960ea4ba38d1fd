import { sourcesIn } from '../spec/check-keys.ts';
import { identityOf } from '../spec/resolve-columns.ts';
import { type ColumnSpec, sourceColumnOf } from '../spec/specs.ts';

function formatSetting(value: unknown): string {
  if (Array.isArray(value))
    return `[${value.slice(0, 5).map(formatSetting).join(', ')}${value.length > 5 ? ', …' : ''}]`;
  if (value instanceof Map) return formatSetting([...value.keys()]);
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Date) return value.toJSON() ?? 'an invalid date';
  const { text, column, role, model, check } = value as Record<string, unknown>;
  const name = text ?? column ?? role ?? model ?? check;
  return name === undefined ? '…' : formatSetting(name);
}

function sourceOf(column: ColumnSpec): string | undefined {
  const { settings, follows } = column;
  const [key] = sourcesIn(settings);
  if (column.derivation) return column.derivation.source;
  if (settings.ignore && !identityOf(column)) return 'its default, or NULL';
  if (sourceColumnOf(column)) return `a reference to ${sourceColumnOf(column)!.label}`;
  if (column.own.whereIs) return 'the dataset';
  if (follows) return `valuesKind: ${settings.valuesKind}, from ${follows.map(({ name }) => name).join(' and ')}`;
  if (key)
    return `${key}: ${formatSetting(key === 'after' && settings.after!.length === 1 ? settings.after![0] : Reflect.get(settings, key))}`;
  return identityOf(column) && 'a counter';
}

export function provenanceOf(column: ColumnSpec): { source: string; reason: string } {
  const source = sourceOf(column);
  const rows = column.presence ? `, ${column.presence.text}` : '';
  const cases = rows + (column.settings.when?.length ? ', or as when says' : '');
  return {
    source: (source ?? (column.type.labels ? "the enum's labels" : `values of type ${column.type.name}`)) + cases,
    reason: column.reason ?? (source ? 'declared' : 'no hint and no rule names it'),
  };
}
