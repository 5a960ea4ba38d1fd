import { wordsIn } from '../../guess/words.ts';

/** Where a row's start, end or deadline lies, seen from `now`. */
export type Tense = 'past' | 'current' | 'future';

/** A step in the life of a row, which a status, a flag or a date may name. */
export interface LifeStage {
  readonly name: string;
  /** Rows pass through an `open` stage and stay in a `settled` one. An `exit`, such as cancelled, ends few of them early. */
  readonly kind: 'open' | 'settled' | 'exit';
  /** The stages that such a row has reached, this one included. */
  readonly reached: ReadonlySet<string>;
  readonly tense?: Tense;
}

type Entry = readonly [name: string, kind: LifeStage['kind'], follows: string, words: string, tense?: Tense];

/** A stage stands after those that it follows. Words after a semicolon name only columns, and no status. */
const ENTRIES: readonly Entry[] = [
  ['draft', 'open', '', 'draft, cart, idea, unpublished, incomplete, initial, initialized, initiated', 'future'],
  [
    'submitted',
    'open',
    '',
    `submitted, filed, placed, ordered, requested, applied, open, opened, reopened, reported, new, created, queued, enqueued, pending,
     waiting, todo, to do, backlog, triage, invited, unverified, unconfirmed, unread, unfulfilled, applicant; submission`,
    'future',
  ],
  [
    'scheduled',
    'open',
    'submitted',
    'scheduled, planned, planning, upcoming, booked, reserved, rescheduled, future',
    'future',
  ],
  ['reviewed', 'open', 'submitted', 'reviewed, moderated, decided; review, decision'],
  ['approved', 'settled', 'reviewed', 'approved, authorized, authorised, granted; approval, approve, authorization'],
  [
    'sent',
    'open',
    'submitted',
    'sent, issued, invoiced, billed, unpaid, due, outstanding, finalized, offered, notified; send',
  ],
  ['overdue', 'open', 'sent', 'overdue, past due, late', 'past'],
  ['part paid', 'open', 'sent', 'partial, partially paid, partly paid, part paid'],
  ['answered', 'open', 'sent', 'responded, answered, replied; response'],
  [
    'accepted',
    'settled',
    'answered',
    'accepted, signed, redeemed, used, consumed, claimed, hired, won; acceptance, accept',
  ],
  [
    'confirmed',
    'settled',
    'approved',
    'confirmed, verified, validated, acknowledged; confirmation, verification, confirm, verify',
    'future',
  ],
  ['assigned', 'open', 'submitted', 'assigned'],
  [
    'started',
    'open',
    'assigned',
    `started, in progress, running, processing, ongoing, doing, working, executing, in review, under review, review, reviewing,
     testing, qa, blocked, on hold, retrying, sending, live, underway, investigating, in development; start, begin`,
    'current',
  ],
  ['checked in', 'open', 'started confirmed', 'checked in, arrived, seated, admitted, boarded, in house', 'current'],
  [
    'active',
    'settled',
    'started confirmed accepted',
    'active, activated, enabled, current, enrolled, subscribed, valid, available, online; activation',
    'current',
  ],
  ['trial', 'open', 'active', 'trial, trialing, trialling, on trial, in trial', 'current'],
  ['in arrears', 'exit', 'active', '', 'current'],
  ['paid', 'settled', 'confirmed accepted', 'paid, captured, settled, charged, fully paid; payment, pay, capture'],
  ['packed', 'open', 'paid', 'packed, packing, preparing, prepared, ready, ready to ship, ready for pickup'],
  [
    'shipped',
    'open',
    'packed',
    'shipped, dispatched, in transit, out for delivery, on the way, shipping, delivering, picked up; ship, shipment, dispatch',
  ],
  ['delivered', 'settled', 'shipped', 'delivered, fulfilled, received, collected; delivery, fulfillment'],
  ['read', 'settled', 'delivered', 'read, seen, viewed'],
  ['published', 'settled', 'approved', 'published, released, posted; publish, publication'],
  ['ended', 'settled', 'started', '; ended, finished, stopped, processed, end, finish'],
  [
    'completed',
    'settled',
    'ended delivered checked_in',
    `completed, complete, done, finished, ended, processed, resolved, solved, fixed, succeeded, success, successful, passed, merged,
     attended, checked out, discharged, graduated, graded, executed; completion, resolution, resolve`,
    'past',
  ],
  ['closed', 'settled', 'completed', 'closed; close', 'past'],
  [
    'refunded',
    'exit',
    'paid ended',
    'refunded, partially refunded, reversed, chargeback, charged back, disputed; refund',
  ],
  ['returned', 'exit', 'delivered', 'returned; return', 'past'],
  [
    'failed',
    'exit',
    'ended',
    'failed, error, errored, failure, timeout, timed out, bounced, crashed, dead; fail',
    'past',
  ],
  [
    'rejected',
    'exit',
    'reviewed answered',
    'rejected, declined, denied, refused, spam, lost, dismissed; rejection, reject, decline, denial',
  ],
  [
    'cancelled',
    'exit',
    'submitted',
    `cancelled, canceled, void, voided, aborted, abandoned, withdrawn, revoked, terminated, unsubscribed, dropped, wontfix,
     wont fix, duplicate, skipped, uncollectible; cancel, cancellation, cancelation, termination, revocation`,
  ],
  ['missed', 'exit', 'confirmed', 'no show, noshow, missed, absent', 'past'],
  ['expired', 'exit', 'sent', 'expired, lapsed', 'past'],
  ['paused', 'exit', 'started confirmed', 'paused; pause', 'current'],
  ['inactive', 'exit', 'confirmed', 'inactive, deactivated, disabled, retired, discontinued, offline; deactivation'],
  ['suspended', 'exit', 'confirmed', 'suspended, frozen; suspension, suspend'],
  ['banned', 'exit', 'confirmed', 'banned; ban, blocked, block'],
  ['locked', 'exit', 'confirmed', 'locked; lock, lockout'],
  ['archived', 'exit', 'submitted', 'archived; archive', 'past'],
  ['deleted', 'exit', 'submitted', 'deleted, removed, trashed, trash, discarded, soft deleted; delete, deletion'],
];

/** Tables whose rows are completed by a return. */
export const LOAN: RegExp = /loan|rental|borrow|lending|checkout/;
/** Tables whose rows are submitted at their end, and not at their start. */
export const ATTEMPT: RegExp = /(attempt|submission|response|quiz|exam|test|assessment)$/;

interface Index {
  readonly stages: Map<string, LifeStage>;
  readonly ofLabels: Map<string, LifeStage>;
  readonly ofColumns: Map<string, LifeStage>;
}

let built: Index | undefined;

function index(): Index {
  if (built) return built;
  built = { stages: new Map(), ofLabels: new Map(), ofColumns: new Map() };
  const { stages, ofLabels, ofColumns } = built;
  const listed = (words = ''): string[] => words.split(',').flatMap((word) => word.trim() || []);
  for (const [name, kind, follows, words, tense] of ENTRIES) {
    const earlier = follows.split(' ').flatMap((it) => [...(stages.get(it.replace('_', ' '))?.reached ?? [])]);
    const stage = { name, kind, tense, reached: new Set([...earlier, name]) };
    const [labels, nouns] = words.split(';');
    stages.set(name, stage);
    for (const word of listed(labels)) ofLabels.set(word, stage);
    for (const word of listed(nouns)) ofColumns.set(word, stage);
  }
  return built;
}

export const stageNamed = (name: string): LifeStage => index().stages.get(name)!;

/** The stage that some words of a column's name stand for. */
export const stageInName = (words: string): LifeStage | undefined =>
  index().ofColumns.get(words) ?? index().ofLabels.get(words);

/** The same for a flag, which names a state and no act: `cancelAtPeriodEnd` says nothing of an end. */
export const stageInFlag = (words: string): LifeStage | undefined =>
  index().ofLabels.has(words) || words.endsWith('ed') ? stageInName(words) : undefined;

const NOT_YET =
  /^(awaiting|waiting|pending|needs?|requires?|not|to|ready for|ready to)\b|\b(pending|requested|required)$/;

/** The stage that a status stands for, in any casing. In `payment_failed`, the exit decides. */
export function stageOfLabel(label: string): LifeStage | undefined {
  const words = wordsIn(label);
  const { ofLabels } = index();
  const whole = ofLabels.get(words.join(' '));
  if (whole || NOT_YET.test(words.join(' '))) return whole ?? stageNamed('submitted');
  const named = words.flatMap((word) => ofLabels.get(word) ?? []);
  if (/^part/.test(words[0] ?? '')) return named.length > 0 ? stageNamed('started') : undefined;
  return named.find(({ kind }) => kind === 'exit') ?? named.at(-1);
}
