import { createHash, createHmac, pbkdf2Sync, randomBytes, timingSafeEqual } from 'node:crypto';
import { malformed } from './incoming.ts';

export const MECHANISM = 'SCRAM-SHA-256';
const ITERATIONS = 4096;

const sign = (key: Buffer, text: string): Buffer => createHmac('sha256', key).update(text).digest();
const digest = (bytes: Buffer): Buffer => createHash('sha256').update(bytes).digest();

export interface Challenge {
  readonly text: string;
  /** The server's last message if the client's proof is right. */
  verify(answer: string): string | undefined;
}

/** The server's side of RFC 5802, with no channel binding. */
export class Scram {
  readonly #salt = randomBytes(16);
  readonly #storedKey: Buffer;
  readonly #serverKey: Buffer;

  constructor(password: string) {
    const salted = pbkdf2Sync(password.normalize('NFKC'), this.#salt, ITERATIONS, 32, 'sha256');
    this.#storedKey = digest(sign(salted, 'Client Key'));
    this.#serverKey = sign(salted, 'Server Key');
  }

  challenge(greeting: string): Challenge {
    const [, header, bare, theirs] = /^([ny],,)(n=[^,]*,r=([^,]+).*)$/.exec(greeting) ?? [];
    if (!header) throw malformed('malformed SCRAM message');
    const nonce = theirs + randomBytes(18).toString('base64');
    const text = `r=${nonce},s=${this.#salt.toString('base64')},i=${ITERATIONS}`;
    const expected = `c=${btoa(header)},r=${nonce}`;
    const conversation = [bare, text, expected].join(',');
    const verify = (answer: string): string | undefined => {
      if (!answer.startsWith(`${expected},p=`)) return undefined;
      const proof = Buffer.from(answer.slice(expected.length + 3), 'base64');
      const clientKey = Buffer.from(sign(this.#storedKey, conversation).map((byte, at) => byte ^ (proof[at] ?? 0)));
      return timingSafeEqual(digest(clientKey), this.#storedKey)
        ? `v=${sign(this.#serverKey, conversation).toString('base64')}`
        : undefined;
    };
    return { text, verify };
  }
}
