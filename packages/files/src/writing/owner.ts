import { readFileSync, readlinkSync } from 'node:fs';

/** The process that made a temporary file or a lock, as the file's name tells it. */
export interface Owner {
  /** A digest of where `pid` has its meaning: one container since one boot, or else one machine. */
  readonly host: string;
  readonly pid: number;
  /** Tells it from a later process with the same id. 0 where the system doesn't say. */
  readonly started: string;
}

const OWNED = /^\.holorm-([\da-f]{8})-(\d+)-(\d+)-[\da-f]{8}\./;

function unlessFailing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

export function shortDigest(text: string): string {
  return process.getBuiltinModule('node:crypto').createHash('sha256').update(text).digest('hex').slice(0, 8);
}

/** Linux alone has this. A process's name may hold any character, so the fields are counted from its end. */
function statusOf(pid: number | 'self'): { pid: number; hasEnded: boolean; started: string } | undefined {
  const text = unlessFailing(() => readFileSync(`/proc/${pid}/stat`, 'latin1'));
  if (!text) return undefined;
  const fields = text.slice(text.lastIndexOf(')') + 2).split(' ');
  return { pid: Number.parseInt(text, 10), hasEnded: /^[ZX]$/.test(fields[0]!), started: fields[19]! };
}

function identify(): Owner {
  const host =
    unlessFailing(() => readFileSync('/proc/sys/kernel/random/boot_id') + readlinkSync('/proc/self/ns/pid')) ??
    process.getBuiltinModule('node:os').hostname();
  const status = statusOf('self');
  // A sandbox may show the /proc of its host, where ids mean other processes.
  return { host: shortDigest(host), pid: process.pid, started: status?.pid === process.pid ? status.started : '0' };
}

let own: Owner | undefined;

function thisProcess(): Owner {
  own ??= identify();
  return own;
}

/** A hidden file name that is new each time, and tells that this process made it. */
export function ownedName(extension: string): string {
  const { host, pid, started } = thisProcess();
  const chance = process.getBuiltinModule('node:crypto').randomBytes(4).toString('hex');
  return `.holorm-${host}-${pid}-${started}-${chance}.${extension}`;
}

export function ownerOf(name: string): Owner | undefined {
  const [, host, pid, started] = OWNED.exec(name) ?? [];
  return host ? { host, pid: Number(pid), started: started! } : undefined;
}

/** Undefined for a process in another container or on another machine. */
export function isRunning({ host, pid, started }: Owner): boolean | undefined {
  if (host !== thisProcess().host) return undefined;
  const status = started === '0' || thisProcess().started === '0' ? undefined : statusOf(pid);
  if (status) return !status.hasEnded && status.started === started;
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
