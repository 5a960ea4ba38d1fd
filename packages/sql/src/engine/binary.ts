import { readEngineFile } from './engine-file.ts';

let supplied: BufferSource | undefined;

/** For a browser, which has to fetch it first. */
export function supplyEngineBinary(binary: BufferSource): void {
  supplied = binary;
}

export function readEngineBinary(): BufferSource {
  return supplied ?? readEngineFile();
}
