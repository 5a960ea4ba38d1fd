import { HoloError, type JsonSchema, type ModelOptions, type PromptSet, schemaFault } from '@holorm/core';
import { loadModule } from '@holorm/files';
import type { Endpoint } from './endpoint.ts';
import { type Choice, contentOf, jsonIn, unfenced, wholeTextOf } from './reply.ts';

function schemaOf({ schema, rubric, scale: [minimum, maximum] = [] }: ModelOptions): JsonSchema | undefined {
  if (!rubric) return schema;
  const scores = Object.entries(rubric).map(([name, description]) => [
    name,
    { description, type: 'integer', minimum, maximum },
  ]);
  return {
    type: 'object',
    properties: Object.fromEntries(scores),
    required: Object.keys(rubric),
    additionalProperties: false,
  };
}

/** The schema is told in words too, since some servers ignore `response_format`. */
function instructionsOf(modelOptions: ModelOptions): string {
  const { kind, system } = modelOptions;
  const asJson = `Reply with JSON alone, which fits this schema: ${JSON.stringify(schemaOf(modelOptions))}`;
  const own = {
    text: undefined,
    code: 'Reply with one block of code.',
    structured: asJson,
    judge: `Score what follows on each criterion, where higher is better. ${asJson}`,
  };
  return [system, own[kind]].filter(Boolean).join('\n\n');
}

/** Throws with what is wrong. */
function answerIn(choice: Choice, { modelOptions, check }: PromptSet): unknown {
  const text = unfenced(wholeTextOf(choice), modelOptions.kind);
  if (text.trim() === '') throw new Error('it is empty');
  const schema = schemaOf(modelOptions);
  const answer = schema ? jsonIn(text) : text;
  const fault = schema && schemaFault(schema, answer, loadModule);
  if (fault) throw new Error(fault);
  check(answer);
  return answer;
}

/** Asks until an answer fits. The model is told what was wrong with its last one. */
export async function ask(
  endpoint: Endpoint,
  promptSet: PromptSet,
  prompt: string,
  retries: number,
  signal: AbortSignal,
): Promise<unknown> {
  const { modelOptions, label } = promptSet;
  const [instructions, schema] = [instructionsOf(modelOptions), schemaOf(modelOptions)];
  const opening = [
    ...(instructions ? [{ role: 'system', content: instructions }] : []),
    { role: 'user', content: prompt },
  ];
  const request = {
    model: modelOptions.model,
    temperature: modelOptions.temperature,
    response_format:
      schema?.type === 'object' ? { type: 'json_schema', json_schema: { name: 'answer', schema } } : undefined,
  };
  let messages = opening;
  for (let attempt = 1; ; attempt++) {
    const choice = await endpoint.complete({ ...request, messages }, signal);
    try {
      return answerIn(choice, promptSet);
    } catch (error) {
      const fault = endpoint.withoutKey((error as Error).message.replace(/\.$/, ''));
      if (attempt > retries) {
        const cause = `${label} got no fit answer to '${prompt.slice(0, 80)}' in ${attempt} tries: ${fault}`;
        throw new HoloError('MODEL_FAILED', `${cause}. Change the prompt or the model. The answers so far are kept.`);
      }
      const correction = { role: 'user', content: `That answer cannot be used: ${fault}. Give another.` };
      messages = [...opening, { role: 'assistant', content: contentOf(choice) }, correction];
    }
  }
}
