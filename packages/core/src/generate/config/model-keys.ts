import { anything, choice, count, text, weight } from './scalars.ts';
import { dictionary, list, optional, type RecordOut, record, required, type Shape } from './shape.ts';

const keys = {
  model: required(text, 'my-model', "The model's name at the endpoint."),
  prompt: required(text, "'Review {{ name }}.'", 'A template over the row.'),
  pool: required(count, '100', 'How many rows get an answer of their own.'),
  kind: optional(choice('text', 'code', 'structured', 'judge'), 'structured', 'What an answer is. text by default.'),
  system: optional(text, 'Answer in one sentence.', 'Instructions that go before each prompt.'),
  schema: optional(anything, '{ type: object }', 'With kind: structured, the JSON Schema of an answer.'),
  rubric: optional(dictionary(text), '{ clarity: Is it easy to read? }', 'With kind: judge, what to score.'),
  scale: optional(list(count, 2, 2), '[1, 5]', 'With kind: judge, the lowest and the highest score.'),
  temperature: optional(weight, '0.7', "The sampling temperature. The model's own by default."),
  reuse: optional(choice('samePrompt', 'any'), 'any', 'The answers that a row past the pool may take.'),
  cache: optional(text, 'reviews.jsonl', 'The file of answers. In holorm-cache/ by default.'),
};

export interface ModelSettings extends RecordOut<typeof keys> {}

export const modelKeys: Shape<ModelSettings> = record(keys, {
  name: 'ModelConfig',
  meaning: "How a language model is asked for a column's values.",
});
