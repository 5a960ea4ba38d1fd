import { setImmediate } from 'node:timers';
import { type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import { runDueTimers, type Steps } from '@holorm/sql';

// Connections are generators and not async functions, since no promise settles while a long statement has the thread.

/** In milliseconds. No connection is resumed after so long, until the event loop or the paused statement has had a turn. */
const ROUND = 10;

const ready: Steps<void>[] = [];
const listeners = new Map<MessagePort, (message: never) => void>();
let isScheduled = false;

/** Runs a task, in turns with the others. It must catch its own errors. */
export function schedule(task: Steps<void>): void {
  ready.push(task);
  if (isScheduled) return;
  isScheduled = true;
  void Promise.resolve().then(runFromEventLoop);
}

/** As `port.on('message')`, but the listener may also be called from within a long statement. */
export function onEachMessage<Message>(port: MessagePort, listener: (message: Message) => void): void {
  listeners.set(port, listener);
  port.on('message', listener).once('close', () => listeners.delete(port));
}

/** Stands in for a turn of the event loop, from within a long statement. */
export function serveOthers(): void {
  for (const [port, listener] of listeners) {
    for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port))
      listener(next.message as never);
  }
  runDueTimers();
  runRound();
}

function runFromEventLoop(): void {
  runRound();
  isScheduled = ready.length > 0;
  if (isScheduled) setImmediate(runFromEventLoop);
}

function runRound(): void {
  for (const end = performance.now() + ROUND; ready.length > 0 && performance.now() < end; ) {
    const task = ready.shift()!;
    task.next().value?.onEnd(() => schedule(task));
  }
}
