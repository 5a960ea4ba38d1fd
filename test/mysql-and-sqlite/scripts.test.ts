import { describe, test } from 'vitest';
import { useDatabasePair } from '../support/database-pair.ts';
import { isAbsent } from '../support/oracle.ts';
import { compareStep, readScript } from '../support/script.ts';
import { sampleSchema } from './support/sample-schema.ts';

for (const dialect of ['mariadb', 'mysql', 'sqlite'] as const) {
  describe.skipIf(isAbsent(dialect))(`scripts agree with ${dialect}`, () => {
    const pair = useDatabasePair(sampleSchema(dialect));
    const files = ['shared', ...(dialect === 'sqlite' ? [] : ['mysql-family']), dialect];

    for (const { title, steps } of files.flatMap((file) =>
      readScript(new URL(`scripts/${file}.sql`, import.meta.url)),
    )) {
      test(title, async () => {
        await pair.reset();
        for (const step of steps) await compareStep(pair, step);
      });
    }
  });
}
