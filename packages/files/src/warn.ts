import type { ConfigProblem } from '@holorm/core';

/** Receives what is doubtful about a file, but not wrong. */
export type Warn = (warning: ConfigProblem) => void;

export const emitWarning: Warn = ({ place, message }) => process.emitWarning(`${place}: ${message}`, 'HolormWarning');
