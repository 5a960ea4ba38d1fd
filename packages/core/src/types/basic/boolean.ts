import type { DataType } from '../../model/data-type.ts';
import { defineType, invalidInput, trimInput } from './define.ts';

export const booleanType: DataType<number> = defineType<number>('boolean', 'boolean', {
  parse(text) {
    const word = trimInput(text);
    if (/^(?:t|tr|tru|true|y|ye|yes|on|1)$/i.test(word)) return 1;
    if (/^(?:f|fa|fal|fals|false|n|no|of|off|0)$/i.test(word)) return 0;
    throw invalidInput('boolean', text);
  },
  format: (value) => (value ? 't' : 'f'),
});
