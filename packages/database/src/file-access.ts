import { type ConfigProblem, type GeneratorHost, HoloError, type Int, type StoreImage } from '@holorm/core';
import type { StateOrigin } from './origins.ts';

export type { StateOrigin };

/** Carries images to and from disk, and reads what a config names. The package that handles files supplies it. */
export interface FileAccess extends Pick<GeneratorHost, 'loadModule' | 'readDataset' | 'readAnswers'> {
  save(path: string | URL, image: StoreImage, origin: StateOrigin): Promise<void>;
  load(path: string | URL, originsAt: (now: Int) => Iterable<StateOrigin>): Promise<StoreImage>;
  warn(warning: ConfigProblem): void;
}

function refuse(): never {
  throw new HoloError('NO_FILES', "This database cannot reach files. Open it with openDatabase from 'holorm'.");
}

export const NO_FILES: FileAccess = {
  save: refuse,
  load: refuse,
  warn: ({ place, message }) => console.warn(`${place}: ${message}`),
};
