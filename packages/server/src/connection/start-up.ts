import { parseStartupSettings } from '@holorm/clients';
import type { Steps } from '@holorm/sql';
import type { Peer } from '../sockets/peer.ts';
import { fatal, type Message, malformed, readMessage } from '../wire/incoming.ts';
import type { Outgoing } from '../wire/outgoing.ts';
import { MECHANISM, type Scram } from '../wire/scram.ts';

/** Before a client has logged in, no message may be longer. */
const LONGEST = 10_000;
const [CANCEL, TLS, GSS] = [80_877_102, 80_877_103, 80_877_104];
const [OK, SASL, SASL_CONTINUE, SASL_FINAL] = [0, 10, 11, 12];

export type Greeting =
  | { readonly cancels: readonly [id: number, secret: number] }
  | { readonly user: string; readonly settings: ReadonlyMap<string, string> };

/** Declines encryption, and reads what the client wants. Undefined if it has left. */
export function* greet(peer: Peer, outgoing: Outgoing, declined = 0): Steps<Greeting | undefined> {
  const message = yield* readMessage(peer, LONGEST, false);
  if (!message) return undefined;
  const version = message.int32();
  if (version === CANCEL) return { cancels: [message.int32(), message.int32()] };
  if ((version === TLS || version === GSS) && declined < 2) {
    yield* peer.write(Buffer.from('N'));
    return yield* greet(peer, outgoing, declined + 1);
  }
  if (version >> 16 !== 3)
    throw fatal('0A000', `unsupported frontend protocol ${version >>> 16}.${version & 0xffff}: server supports 3.0`);
  const given = new Map<string, string>();
  for (let name = message.text(); name !== ''; name = message.text()) given.set(name.toLowerCase(), message.text());
  const extensions = [...given.keys()].filter((name) => name.startsWith('_pq_.'));
  if (version & 0xffff || extensions.length > 0) outgoing.protocolVersion(extensions);
  const settings = [...given].filter(([name]) => !/^(user|database|options|replication|_pq_\..*)$/.test(name));
  return {
    user: given.get('user') ?? '',
    settings: new Map([...parseStartupSettings(given.get('options') ?? ''), ...settings]),
  };
}

export function* logIn(user: string, scram: Scram | undefined, peer: Peer, outgoing: Outgoing): Steps<void> {
  function* ask(step: number, data: string): Steps<Message> {
    outgoing.authentication(step, data);
    yield* outgoing.flush();
    const answer = yield* readMessage(peer, LONGEST);
    if (answer?.type === 'p') return answer;
    throw malformed('expected SASL response');
  }
  if (scram) {
    const first = yield* ask(SASL, `${MECHANISM}\0\0`);
    if (first.text() !== MECHANISM) throw malformed('client selected an invalid SASL authentication mechanism');
    const challenge = scram.challenge(String(first.sized()));
    const signature = challenge.verify(String((yield* ask(SASL_CONTINUE, challenge.text)).bytes()));
    if (!signature) throw fatal('28P01', `password authentication failed for user "${user}"`);
    outgoing.authentication(SASL_FINAL, signature);
  }
  outgoing.authentication(OK);
}
