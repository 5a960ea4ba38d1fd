import { ConfigError } from '@holorm/core';

export function fileProblem(place: string, message: string): ConfigError {
  return new ConfigError([{ place, message }]);
}
