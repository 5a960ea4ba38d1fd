import { HoloError } from '@holorm/core';
import { whyUnreadable } from '../reading/text-file.ts';
import type { Holder } from '../writing/file-lock.ts';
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

export function stateMismatch(file: string, differences: readonly string[]): HoloError {
  const rest = differences.length - MOST_LISTED;
  const listed = [...differences.slice(0, MOST_LISTED), ...(rest > 0 ? [`and ${rest} more`] : [])].join('; ');
  const remedy = 'Load it with the config or entities that it was saved with, or make the changes again and save them.';
  return new HoloError('STATE_MISMATCH', `${file} was saved for another database: ${listed}. ${remedy}`);
}

export function notSaved(file: string, reason: string, cause?: unknown): HoloError {
  return new HoloError('STATE_NOT_SAVED', `${file} was not written: ${reason}`, cause ? { cause } : {});
}

const NO_FOLDER = 'its folder does not exist. Make the folder, or check the path.';

const WRITE_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: NO_FOLDER,
  ENOTDIR: NO_FOLDER,
  EACCES: 'it or its folder may not be written. Check the permissions.',
  ENOSPC: 'the disk is full. Free some space, and save again.',
};

export function unwritable(file: string, cause: unknown): HoloError {
  if (cause instanceof HoloError) return cause;
  const { code = '', message } = cause as NodeJS.ErrnoException;
  return notSaved(file, WRITE_FAULTS[code] ?? message, cause);
}

export function inUse(file: string, { pid, isElsewhere }: Holder): HoloError {
  const holder = `process ${pid}${isElsewhere ? ' of another container or machine' : ''}`;
  const remedy = 'Stop that process, or name another file.';
  return new HoloError('STATE_IN_USE', `${file} is in use by ${holder}, and a state file has one writer. ${remedy}`);
}

export function savedByAnother(file: string): HoloError {
  const cause = 'has been replaced by another writer since this database last loaded or saved it';
  const remedy = 'Save under another name, or load the file again, or delete it to give up the changes in it.';
  return new HoloError('STATE_IN_USE', `${file} ${cause}, and a state file has one writer. ${remedy}`);
}

export function stateTooLarge(file: string): HoloError {
  const remedy = "Raise Node's --max-old-space-size, as in NODE_OPTIONS=--max-old-space-size=8192.";
  return new HoloError('STATE_TOO_LARGE', `${file} does not fit into the memory that this process has left. ${remedy}`);
}
