import { Socket } from 'node:net';
import { expect, onTestFinished, vi } from 'vitest';

/** Until the test ends, no socket connects, and an attempt fails the test even if its error is caught. */
export function blockSockets(): void {
  if (vi.isMockFunction(Socket.prototype.connect)) return;
  const connect = vi.spyOn(Socket.prototype, 'connect').mockImplementation(() => {
    throw new Error('This test may open no socket.');
  });
  onTestFinished(() => {
    const attempts = [...connect.mock.calls];
    connect.mockRestore();
    expect(attempts, 'attempts to connect').toEqual([]);
  });
}
