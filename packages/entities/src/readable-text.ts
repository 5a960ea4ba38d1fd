import type { ColumnHints } from '@holorm/decorators';
import type { ColumnModel } from './entity-model.ts';

/** Forms that apps keep in text, each with one of its values. The first is what a column holds anyway. */
const FORMS: readonly { readonly sample: string; readonly hints: ColumnHints }[] = [
  { sample: 'brave trail', hints: {} },
  { sample: '{"label": "brave trail"}', hints: { encoding: 'json' } },
  { sample: '[1,23,456]', hints: { valuesPattern: '\\[[1-9],[1-9][0-9],[1-9][0-9]{2}\\]' } },
  { sample: '1,23,456', hints: { valuesPattern: '[1-9],[1-9][0-9],[1-9][0-9]{2}' } },
  { sample: '123456', hints: { valuesPattern: '[1-9][0-9]{5}' } },
  { sample: '2025-01-23', hints: { valuesPattern: '202[45]-(0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])' } },
  { sample: 'https://example.com/abcdefg', hints: { valuesPattern: 'https://example\\.com/[a-z]{7}' } },
  { sample: '[]', hints: { values: ['[]'] } },
  { sample: '{}', hints: { values: ['{}'] } },
];

const TEXT_TYPE = /^(?:\w*text|character varying|varchar)(?:\((\d+)\))?(?: collate .*)?$/;

/** The first form of text that the app's own conversion can read. Nothing, if it has none or reads none of them. */
export function readableText({ structure, convert }: ColumnModel): ColumnHints {
  const type = TEXT_TYPE.exec(structure.type ?? '');
  if (!convert || !type || structure.encoding || structure.generatedAs) return {};
  const fitting = FORMS.filter(({ sample }, i) => i === 0 || sample.length <= Number(type[1] ?? Infinity));
  return fitting.find(({ sample }) => reads(convert, sample))?.hints ?? {};
}

/** A field of no known type holds an object, or text if its conversion reads only that. */
export function readableField({ structure, convert }: ColumnModel): ColumnHints {
  if (!convert || structure.type !== 'jsonb' || reads(convert, { label: FORMS[0]!.sample })) return {};
  const form = FORMS.find(({ sample }) => reads(convert, sample));
  return form ? { type: 'text', ...form.hints } : {};
}

function reads(convert: (stored: unknown) => unknown, stored: unknown): boolean {
  try {
    const value = convert(stored);
    if (value instanceof Promise) value.catch(() => {});
    return ![value].flat().some((it) => Number.isNaN(it instanceof Date ? it.getTime() : it));
  } catch {
    return false;
  }
}
