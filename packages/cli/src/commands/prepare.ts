import { type PrepareOptions, prepare as prepareAnswers } from '@holorm/prepare';
import { counted, printable } from '../output/printable.ts';
import { watching } from '../output/progress.ts';
import { type Overrides, openSource } from '../source/source.ts';

export async function prepareCommand(source: string, flags: Overrides & PrepareOptions): Promise<void> {
  const { baseUrl, apiKeyEnv, concurrency, retries, timeout } = flags;
  const open = async (): Promise<void> => (await openSource(source, flags)).close();
  const { columns } = await watching(
    (watch) => prepareAnswers(open, { baseUrl, apiKeyEnv, concurrency, retries, timeout, ...watch }),
    'answers',
    'The answers so far are kept.',
  );
  for (const { name, file, answers } of columns)
    console.log(printable(`${name}: ${counted(answers, 'answer')} added to ${file}`));
  console.log('No answer is missing.');
}
