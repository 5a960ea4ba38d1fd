import { names } from './column-keys.ts';
import { Problems } from './config-error.ts';
import { Place } from './place.ts';
import { anything, text } from './scalars.ts';
import { list, optional, type RecordOut, record, required, type Shape } from './shape.ts';

const keys = {
  dropColumns: optional(names, '[is_valid]', 'Leaves these columns out from here on.'),
  schemaTransform: optional(
    record({
      name: required(text, 'chat', 'The second output is <table>.<name>.jsonl.'),
      template: required(anything, "{ text: '{{ body }}' }", 'Objects and lists, in which each text is a template.'),
    }),
    "{ name: chat, template: { text: '{{ body }}' } }",
    'Writes each row once more, in another shape.',
  ),
  use: optional(text, 'redact', "A plugin's processor."),
  options: optional(anything, '{ keep: 4 }', 'With use: its options.'),
  tables: optional(names, '[reviews]', 'The tables that it applies to. All by default.'),
};

export interface ProcessorSettings extends RecordOut<typeof keys> {}

export const processors: Shape<readonly ProcessorSettings[]> = list(
  record(keys, { name: 'ProcessorConfig', meaning: 'One step that rows pass through when they are exported.' }),
);

/** For a list that is given outside a config. Throws a ConfigError. */
export function readProcessors(given: unknown): readonly ProcessorSettings[] {
  const problems = new Problems();
  const place = new Place({ label: 'processors', given }).at('given');
  const settings = processors.read(place, { problems, key: 'processors', example: '[{ dropColumns: [id] }]' });
  problems.throwIfAny();
  return settings!;
}
