import type { ValueConfig } from '../../../config/config-types.ts';
import { HEX, type RandomText } from '../../../pools/opaque-kinds.ts';
import type { KindName, TextKindName } from '../../../vocabulary/kind-names.ts';

/** What a column may be beside others of its row, where no kind says it. */
export type WordRole =
  'regionCode' | 'longCountryCode' | 'callingCode' | 'latitude' | 'longitude' | 'extension' | 'fileLocation' | 'salt';

export interface Guess {
  readonly keys: ValueConfig;
  /** Forms for the kind in `keys`, best first. `{Thing}` is the noun for what the column describes, and `{Phrase}` has the word before it too. */
  readonly forms?: readonly string[];
  readonly random?: RandomText;
  /** The words that an app chooses from, the most common first. They apply only if any default is among them. */
  readonly words?: string;
  readonly role?: WordRole;
}

/** The names, what they get, and whose names they must be. Lists are parted by commas. */
export type WordRule = readonly [names: string, use: KindName | ValueConfig | Guess, of?: string];

export const ofKind = (kind: TextKindName, ...forms: string[]): Guess => ({ keys: { valuesKind: kind }, forms });

/** Names, which are numbered if a key needs more of them. */
export const named = (kind: TextKindName, ...forms: string[]): Guess =>
  ofKind(kind, ...forms.map((form) => `${form}{ #}`));

export const labelled = (...forms: string[]): Guess => named('label', ...forms);

/** Text that a program reads, and that is therefore the same in every locale. */
export const code = (...forms: string[]): Guess => ofKind('code', ...forms);

export const amongWords = (words: string): Guess => ({ keys: {}, words });

export const LOWER_CASE = '0123456789abcdefghijklmnopqrstuvwxyz';
export const UPPER_CASE = '0123456789ABCDEFGHJKLMNPQRSTUVWXYZ';

export const random = (start: string, count: number, alphabet = LOWER_CASE): Guess => ({
  keys: { valuesKind: 'token' },
  random: { start, alphabet, length: start.length + count },
});

export const hex = (count: number): Guess => random('', count, HEX);

export function guessIn(use: WordRule[1]): Guess {
  if (typeof use === 'string') return { keys: { valuesKind: use } };
  return 'keys' in use ? use : { keys: use };
}

/** Most rows have none, if the column allows that. */
export function seldom(use: WordRule[1], nullRatio = 0.85): Guess {
  const guess = guessIn(use);
  return { ...guess, keys: { ...guess.keys, nullRatio } };
}

export const inRole = (role: WordRole, use: WordRule[1]): Guess => ({ ...guessIn(use), role });

export const REGION_CODE: Guess = inRole('regionCode', code('{CA|CO|FL|GA|IL|MA|NY|OH|OR|PA|TX|WA}{#}'));

/** A rule for each list of subjects. */
export const bySubject = (
  names: string,
  make: (text: string) => Guess,
  texts: Readonly<Record<string, string>>,
): WordRule[] => Object.entries(texts).map(([of, each]) => [names, make(each), of]);

export const PEOPLE = `user, person, customer, client, employee, author, member, student, teacher, patient, doctor, contact, staff, owner,
  manager, driver, guest, player, profile, admin, administrator, recipient, sender, receiver, buyer, seller, subscriber, candidate, lead,
  agent, artist, writer, actor, editor, reviewer, passenger, attendee, holder, cardholder, billing, shipping, participant, invitee,
  signer, speaker, instructor, coach, trainer, tutor, mentor, volunteer, donor, guardian, parent, child, nurse, physician, applicant,
  visitor, viewer, voter, creator, host, organizer, worker, technician, rider, supervisor, assignee, reporter, requester, payer,
  licensee, beneficiary, resident, landlord, borrower, director, representative, father, mother, spouse, friend, address, invitation,
  invite, booking, reservation, from, to, legal, contributor, moderator, collaborator, developer, approver, referrer, inviter, witness, consultant,
  lawyer, attorney, presenter, teammate, colleague, adjuster, cast, judge, officer, youth, kid, pupil, learner, alumnus, graduate, intern, trainee, apprentice, mechanic, engineer,
  inspector, surgeon, pharmacist, caregiver, librarian, patron, waiter, cashier, clerk, barber, stylist, photographer, musician, singer,
  composer, translator, referee, farmer, adopter, shareholder, investor, founder, prospect, respondent, dentist, pilot, user profile, emergency, commenter, faculty, professor, vet, therapist, chef, athlete`;
export const FIRMS = `company, organization, organisation, org, tenant, vendor, supplier, brand, merchant, publisher, manufacturer, business,
  store, shop, workspace, employer, partner, sponsor, agency, enterprise, firm, institution, distributor, contractor, payee, issuer,
  insurer, studio, site, website, provider, dealer, retailer, producer, charity, broker, reseller, counterparty, lender`;
export const GOODS = 'product, item, variant, good, sku, line, spare part, merchandise, inventory, stock, bundle, kit';
export const WORK =
  'task, todo, issue, ticket, card, bug, subtask, checklist item, action item, incident, feature request, pull request, commit';
/** Work that need not be on software. */
export const ERRANDS = 'task, todo, subtask, checklist item, action item, chore, assignment, reminder, activity';
export const WRITING =
  'post, article, blog, page, story, news, entry, thread, discussion, forum topic, link, bookmark, draft, newsletter, guide';
export const OCCASIONS = 'event, meeting, conference, workshop, webinar, meetup, talk, session, occasion, event type';
export const LESSONS =
  'course, lesson, class, lecture, module, chapter, program, curriculum, training, tutorial, exam, quiz, assignment';
export const LODGINGS =
  'property, listing, room, apartment, house, hotel, venue, accommodation, space, place, location';
export const WORKS =
  'book, movie, film, show, series, episode, album, song, track, game, novel, podcast, playlist, artwork';
export const FILES =
  'file, attachment, upload, image, photo, picture, media, blob, avatar, video, recording, audio, original';
export const PAYMENTS =
  'payment, transaction, charge, payout, refund, transfer, deposit, withdrawal, donation, payment intent';
export const RUNS = `job, run, execution, import, export, sync, batch, build, deployment, process, processing, queue, backup, scan,
  upload, pipeline, operation, attempt, call, conversion, migration, step, generation, download`;
export const LOGS = 'log, audit, activity, history, event, analytics event, change, action, trail';
