import type { DatabaseError, DataType, Datum, Field, Value } from '@holorm/core';
import { typeId, typeLength, typeModifier } from '@holorm/postgres';
import type { Session, Steps } from '@holorm/sql';
import { Writer } from 'pg-protocol/dist/buffer-writer.js';
import type { Peer } from '../sockets/peer.ts';
import { codecOf } from './binary.ts';
import { fatal } from './incoming.ts';

const BATCH_BYTES = 1 << 16;
const PROTOCOL_3_0 = 3 << 16;
const STATUSES = { idle: 'I', transaction: 'T', failed: 'E' };

/** Messages that are only their type. */
const BARE = { parsed: '1', bound: '2', closed: '3', noData: 'n', suspended: 's', empty: 'I' };

export type Encoder = (value: Datum) => string | Buffer;

/** `formats` has one code for all columns, one for each, or none for text. */
export const isBinaryFormat = (formats: readonly number[], at: number): boolean =>
  formats[formats.length > 1 ? at : 0] === 1;

export function encodersOf(fields: readonly Field[], formats: readonly number[]): Encoder[] {
  return fields.map(
    ({ type }, at): Encoder => (isBinaryFormat(formats, at) ? codecOf(type).write : (value) => type.format(value)),
  );
}

/** The server's messages. They are gathered until `flush`. */
export class Outgoing {
  readonly #peer: Peer;
  readonly #writer = new Writer();
  #pending: Buffer[] = [];
  #size = 0;

  constructor(peer: Peer) {
    this.#peer = peer;
  }

  /** Returns once the client has room for more. */
  *flush(): Steps<void> {
    const bytes = Buffer.concat(this.#pending);
    [this.#pending, this.#size] = [[], 0];
    yield* this.#peer.write(bytes);
  }

  /** Between the batches of a result. It throws if nobody is left to read the rest. */
  *flushIfFull(): Steps<void> {
    if (this.#size > BATCH_BYTES) yield* this.flush();
    if (this.#peer.isDropped) throw fatal('08006', 'connection to client lost');
  }

  bare(kind: keyof typeof BARE): void {
    this.#send(BARE[kind]);
  }

  authentication(step: number, data = ''): void {
    this.#writer.addInt32(step).addString(data);
    this.#send('R');
  }

  protocolVersion(unknownOptions: readonly string[]): void {
    this.#writer.addInt32(PROTOCOL_3_0).addInt32(unknownOptions.length);
    for (const name of unknownOptions) this.#writer.addCString(name);
    this.#send('v');
  }

  parameter(name: string, value: string): void {
    this.#writer.addCString(name).addCString(value);
    this.#send('S');
  }

  cancelKey(id: number, secret: number): void {
    this.#writer.addInt32(id).addInt32(secret);
    this.#send('K');
  }

  ready(status: Session['status']): void {
    this.#writer.addString(STATUSES[status]);
    this.#send('Z');
  }

  report(error: DatabaseError & { readonly routine?: string }): void {
    const { severity, code, message, detail, hint, position, schema, table, column, dataType, constraint } = error;
    const fields = {
      S: severity,
      V: severity,
      C: code,
      M: message,
      D: detail,
      H: hint,
      P: position,
      s: schema,
      t: table,
      c: column,
      d: dataType,
      n: constraint,
      R: error.routine,
    };
    for (const [key, text] of Object.entries(fields))
      if (text !== undefined) this.#writer.addCString(key + text.replaceAll('\0', ''));
    this.#writer.addCString('');
    this.#send(severity === 'WARNING' ? 'N' : 'E');
  }

  parameterTypes(types: readonly DataType[]): void {
    this.#writer.addInt16(types.length);
    for (const type of types) this.#writer.addInt32(typeId(type));
    this.#send('t');
  }

  fields(fields: readonly Field[] | undefined, formats: readonly number[] = []): void {
    if (fields) this.#writer.addInt16(fields.length);
    for (const [at, { name, type }] of (fields ?? []).entries()) {
      this.#writer.addCString(name).addInt32(0).addInt16(0).addInt32(typeId(type));
      this.#writer
        .addInt16(typeLength(type))
        .addInt32(typeModifier(type))
        .addInt16(Number(isBinaryFormat(formats, at)));
    }
    this.#send(fields ? 'T' : BARE.noData);
  }

  row(cells: readonly Value[], encoders: readonly Encoder[]): void {
    const encoded = cells.map((cell, at) => (cell === null ? null : encoders[at]!(cell)));
    this.#writer.addInt16(cells.length);
    for (const cell of encoded) {
      if (cell === null) this.#writer.addInt32(-1);
      else if (typeof cell === 'string') this.#writer.addInt32PrefixedString(cell);
      else this.#writer.addInt32(cell.length).add(cell);
    }
    this.#send('D');
  }

  complete(tag: string): void {
    this.#writer.addCString(tag);
    this.#send('C');
  }

  #send(type: string): void {
    const message = this.#writer.flush(type.charCodeAt(0));
    this.#pending.push(message);
    this.#size += message.length;
  }
}
