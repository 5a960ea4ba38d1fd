import assert from 'node:assert';
import { mainJob, planetFromFile } from './main-job.mjs';

assert.equal(await planetFromFile(), 'Earth');
console.log(`${await mainJob()} users`);
