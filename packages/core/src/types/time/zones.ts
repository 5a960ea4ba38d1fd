import { unsupported } from '../../errors.ts';
import { ABBREVIATIONS, SHIFTING_ABBREVIATIONS } from './zone-abbreviations.ts';

/** Offsets are in seconds east of Greenwich, and instants in seconds since 1970. */
export interface Zone {
  offsetAt(utc: number): number;
  /** A skipped wall time takes the offset before the change, and a repeated one the offset after it. */
  offsetOfLocal(local: number): number;
}

export function fixedZone(offset: number): Zone {
  return { offsetAt: () => offset, offsetOfLocal: () => offset };
}

function toSeconds(sign = '+', hours = '0', minutes = '0', seconds = '0'): number {
  return (sign === '+' ? 1 : -1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) + 0;
}

const DATE_LIMIT = 8.6e12;

function namedZone(name: string): Zone | undefined {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset' });
  } catch {
    return undefined;
  }
  const offsetAt = (utc: number): number => {
    const written = format.format(Math.min(utc, DATE_LIMIT) * 1000);
    const [, sign, hours, minutes, seconds] = /GMT(\D)(\d+):(\d+)(?::(\d+))?/.exec(written) ?? [];
    return toSeconds(sign, hours, minutes, seconds);
  };
  return {
    offsetAt,
    offsetOfLocal(local) {
      const after = offsetAt(local + 86400);
      return offsetAt(local - after) === after ? after : offsetAt(local - 86400);
    },
  };
}

function lookUp(name: string): Zone | undefined {
  const hasWord = (words: string): boolean => words.split(' ').includes(name);
  const abbreviation = ABBREVIATIONS.find(([, words]) => hasWord(words));
  if (abbreviation) return fixedZone(abbreviation[0] * 60);
  if (hasWord(SHIFTING_ABBREVIATIONS)) {
    throw unsupported(`the time zone abbreviation "${name}"`, 'Use a full zone name, such as Europe/Moscow.');
  }
  const posix = /^(?:[a-z]*|<[^>]*>)([+-])?(\d+)(?::(\d\d?))?(?::(\d\d?))?$/.exec(name);
  // POSIX counts westwards.
  if (posix) return Number(posix[2]) < 168 ? fixedZone(0 - toSeconds(...posix.slice(1))) : undefined;
  // Intl also knows three-letter names that the server does not.
  return name.length !== 3 || hasWord('prc roc rok') ? namedZone(name) : undefined;
}

const zones = new Map<string, Zone>();

/** By abbreviation, POSIX offset or full name, in any case. The first full name loads the runtime's zone data. */
export function findZone(name: string): Zone | undefined {
  const key = name.toLowerCase();
  const zone = zones.get(key) ?? lookUp(key);
  if (zone && zones.size < 1000) zones.set(key, zone);
  return zone;
}
