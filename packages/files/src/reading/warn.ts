import { type ConfigProblem, WARNING_NAME } from '@holorm/core';

/** Receives what is doubtful about a file, but not wrong. */
export type Warn = (warning: ConfigProblem) => void;

export const emitWarning: Warn = ({ place, message }) => process.emitWarning(`${place}: ${message}`, WARNING_NAME);

const said = new Set<string>();

/** For what every start would repeat, since a test suite starts many times. */
export const emitWarningOnce: Warn = (warning) => {
  if (said.size < said.add(`${warning.place}: ${warning.message}`).size) emitWarning(warning);
};
