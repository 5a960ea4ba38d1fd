import { HoloError } from '@holorm/core';
import { whyUnreadable } from '../text-file.ts';
import { VERSION } from './format.ts';

const MOST_LISTED = 5;

export function unreadable(file: string, cause: NodeJS.ErrnoException): HoloError {
  const code = cause.code === 'ENOENT' ? 'STATE_NOT_FOUND' : 'STATE_UNREADABLE';
  return new HoloError(code, `${file}: ${whyUnreadable(cause)}`, { cause });
}

export function notAStateFile(file: string): HoloError {
  return new HoloError('STATE_DAMAGED', `${file} is not a state file. Name one that saveState wrote.`);
}

export function damaged(file: string, fault: string): HoloError {
  const remedy = 'Restore it from a copy, or delete it to start from the computed rows.';
  return new HoloError('STATE_DAMAGED', `${file} is damaged: ${fault}. ${remedy}`);
}

export function tooNew(file: string, version: number): HoloError {
  const versions = `has version ${version} of the state format, and this Holorm reads up to ${VERSION}`;
  return new HoloError('STATE_TOO_NEW', `${file} ${versions}. Upgrade Holorm.`);
}

export function mismatch(file: string, differences: readonly string[]): HoloError {
  const rest = differences.length - MOST_LISTED;
  const listed = [...differences.slice(0, MOST_LISTED), ...(rest > 0 ? [`and ${rest} more`] : [])].join('; ');
  const remedy = 'Load it with the config or entities that it was saved with, or make the changes again and save them.';
  return new HoloError('STATE_MISMATCH', `${file} was saved for another database: ${listed}. ${remedy}`);
}

export function notSaved(file: string, reason: string, cause?: unknown): HoloError {
  return new HoloError('STATE_NOT_SAVED', `${file} was not written: ${reason}`, cause ? { cause } : {});
}
