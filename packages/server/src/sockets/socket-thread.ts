// The entry of the thread that holds a server's sockets, so that they are heard while a statement computes.
import { workerData } from 'node:worker_threads';
import { relay } from './relay.ts';

relay(workerData.channel, workerData.binding);
