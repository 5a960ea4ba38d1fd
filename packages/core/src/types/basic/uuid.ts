import type { DataType } from '../../model/data-type.ts';
import { defineType, invalidInput } from './define.ts';

const CANONICAL = /^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/;

export const uuidType: DataType<string> = defineType<string>('uuid', 'uuid', {
  parse(text) {
    if (CANONICAL.test(text)) return text;
    const bare = text.startsWith('{') && text.endsWith('}') ? text.slice(1, -1) : text;
    if (!/^(?:[\da-f]{4}-?){7}[\da-f]{4}$/i.test(bare)) throw invalidInput('uuid', text);
    const digits = bare.replaceAll('-', '').toLowerCase();
    return digits.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  },
});
