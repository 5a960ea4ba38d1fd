import type { ValueConfig } from '../config/config-types.ts';
import type { KindName } from '../vocabulary/kind-names.ts';

/** The names, the keys or the kind that they get, and whose names they must be. Lists are parted by commas. */
export type BuiltInRule = readonly [names: string, use: KindName | ValueConfig, of?: string];

const PEOPLE = `user, person, customer, client, employee, author, member, student, teacher, patient, doctor, contact, staff, owner,
  manager, driver, guest, player, profile, account, admin, recipient, sender, buyer, seller, subscriber, candidate, lead, agent,
  artist, writer, actor, editor, reviewer, passenger, attendee, tenant user, holder, billing, shipping`;
const FIRMS =
  'company, organization, organisation, org, tenant, vendor, supplier, brand, merchant, publisher, manufacturer, business, carrier, store, shop, bank, workspace, employer';
const GOODS = 'product, item, variant, good, listing, sku, part, line';
const WORK = 'task, todo, issue, ticket, job, card, bug, milestone';
const WRITING = 'post, article, blog, page, story, document, chapter, lesson';
const OCCASIONS =
  'event, meeting, appointment, session, match, game, shift, slot, lesson, call, flight, trip, run, job';

export const range = (low: number, high: number, step?: number): ValueConfig => ({ valuesRange: [low, high], step });
export const skewed = (low: number, high: number, median: number, step?: number): ValueConfig => ({
  ...range(low, high, step),
  distribution: { kind: 'lognormal', median },
});
const shares = (weights: Readonly<Record<string, number>>): ValueConfig => ({
  values: Object.keys(weights),
  weights: Object.values(weights),
});

const TEXT: readonly BuiltInRule[] = [
  ['first name, given name, forename, middle name', 'firstName'],
  ['last name, family name, surname', 'lastName'],
  ['full name, real name, display name, author, recipient, assignee', 'fullName'],
  ['user name, login, handle, nickname, nick, screen name', 'username'],
  ['email, mail, email address', 'email'],
  ['phone, mobile, telephone, tel, fax, phone number, mobile number', 'phone'],
  ['gender, sex', 'gender'],
  ['job title, occupation, profession, position, job', 'jobTitle'],
  ['title', 'jobTitle', 'employee, staff, contact'],
  ['name', 'fullName', PEOPLE],
  ['name, title', 'company', FIRMS],
  ['name, title, label', 'product', GOODS],
  ['name, title, label', 'category', 'category, collection, genre'],
  ['name, title, label', 'tag', 'tag, label, keyword, topic, channel'],
  ['name, title', 'department', 'department, team, division'],
  ['name, title, summary, subject', 'task', WORK],
  ['name', 'title', `${WRITING}, book, course, video`],
  ['name', 'city', 'city, warehouse, office, branch, location'],
  ['name', 'country', 'country'],
  ['name', 'fileName', 'file, attachment, upload, original'],
  ['name', { values: ['admin', 'editor', 'member', 'owner', 'viewer'] }, 'role'],
  ['title', 'label', 'project, album, song, track, playlist, board, list'],
  ['title', 'comment', 'review'],
  ['name, label, alias', 'label'],
  ['title, headline, heading, subject, subtitle, caption', 'title'],
  ['slug, permalink', 'slug'],
  [
    'company, organization, organisation, employer, brand, vendor, supplier, manufacturer, merchant, publisher',
    'company',
  ],
  ['department, team', 'department'],
  ['product', 'product'],
  ['category', 'category'],
  ['tag, keyword, topic', 'tag'],
  ['description, summary, detail', 'productDescription', GOODS],
  ['description, about', 'bio', PEOPLE],
  ['body, content, text, description, summary, excerpt', 'article', WRITING],
  ['body, content, text', 'comment', 'comment, review, reply, message, feedback'],
  ['description, summary, detail, note, remark, memo, reason, excerpt, abstract', 'description'],
  ['body, content, text', 'article'],
  ['bio, biography, about', 'bio'],
  ['comment, review, feedback, message, reply', 'comment'],
  ['address, street, address line, street address, line', 'address'],
  ['city, town, location', 'city'],
  ['state', 'region', 'address, billing, shipping, location, customer, company'],
  ['region, province, county', 'region'],
  ['zip, zip code, postal code, post code', 'postalCode'],
  ['country, nationality', 'country'],
  ['country, country code, country iso', 'countryCode'],
  ['code', 'countryCode', 'country'],
  ['code', 'currency', 'currency'],
  ['currency, currency code', 'currency'],
  ['locale', 'locale'],
  ['language, lang, language code', 'language'],
  ['time zone, tz', 'timezone'],
  ['url, uri, link, src', 'imageUrl', 'image, avatar, photo, picture, logo, thumbnail, cover, icon, banner'],
  ['image, avatar, photo, picture, logo, thumbnail, cover, banner', 'imageUrl'],
  ['url, uri, link, href, website, homepage, webhook, endpoint, referrer', 'url'],
  ['domain, host, host name', 'domain'],
  ['path, route', 'path'],
  ['file name, file, attachment', 'fileName'],
  ['mime, mime type, content type, media type', 'mimeType'],
  ['ip, ip address', 'ip'],
  ['mac, mac address', 'macAddress'],
  ['user agent', 'userAgent'],
  ['version, firmware', 'version'],
  ['color, colour', 'color'],
  ['password, password hash, password digest', 'passwordHash'],
  ['password, token, secret, api key, hash, salt, nonce, checksum, signature, fingerprint, digest', 'token'],
  ['uuid, guid, id', 'uuid'],
  ['ulid, id', 'ulid'],
  ['sku, code, number, no, reference, ref, serial, barcode', 'code'],
  ['status, state', shares({ draft: 2, published: 7, archived: 1 }), WRITING],
  ['status, state', shares({ pending: 2, paid: 2, shipped: 2, delivered: 6, cancelled: 1 }), 'order'],
  ['status, state', shares({ open: 4, in_progress: 2, closed: 4 }), WORK],
  ['status, state', shares({ pending: 2, paid: 8, failed: 1, refunded: 1 }), 'payment, invoice, transaction'],
  ['status, state', shares({ active: 7, pending: 2, inactive: 1 })],
  ['status, state', shares({ draft: 2, published: 7, archived: 1 })],
  ['role', shares({ user: 8, editor: 2, admin: 1 })],
  ['role', shares({ member: 8, admin: 2, owner: 1 })],
  ['priority, severity', shares({ low: 3, medium: 5, high: 2 })],
  ['plan, tier', shares({ free: 6, pro: 3, enterprise: 1 })],
  ['visibility', shares({ public: 7, private: 3 })],
  ['theme', shares({ light: 4, dark: 4, system: 2 })],
  ['payment method', shares({ card: 7, transfer: 2, cash: 1 })],
];

const NUMBERS: readonly BuiltInRule[] = [
  ['price, cost', skewed(4.99, 999.99, 40, 1)],
  ['cent, minor', skewed(499, 99_999, 4000, 100)],
  ['amount, total, subtotal, value', skewed(1, 5000, 90, 0.01)],
  ['fee, tax, tip, discount, shipping', skewed(0, 50, 5, 0.01)],
  ['balance, budget, revenue', skewed(0, 100_000, 2500, 0.01)],
  [
    'salary, income',
    { ...range(25_000, 220_000, 500), distribution: { kind: 'lognormal', median: 62_000, sigma: 0.4 } },
  ],
  ['quantity, qty', skewed(0, 500, 40), 'stock, inventory, product'],
  ['quantity, qty, seat, guest', skewed(1, 12, 1.4)],
  ['stock, inventory, capacity', skewed(0, 500, 40)],
  ['count', skewed(0, 10, 1), 'retry, attempt, error, failure'],
  ['count, view, like, vote, download, click, follower, point, num *', skewed(0, 5000, 25)],
  ['attempt, retry', skewed(0, 10, 1)],
  ['rating, star', { ...range(1, 5, 0.1), distribution: { kind: 'normal', mean: 4.3, stddev: 1 } }],
  ['score, percent, percentage, progress', range(0, 100)],
  ['rate, ratio, probability, confidence', range(0, 1, 0.01)],
  ['age', { ...range(18, 90), distribution: { kind: 'normal', mean: 38, stddev: 15 } }],
  ['year', range(1990, 2025)],
  ['month', range(1, 12)],
  ['day, duration day', range(1, 28)],
  ['hour', range(0, 23)],
  ['duration, minute, second', skewed(1, 600, 45)],
  ['priority, level', range(1, 5)],
  ['position, order, rank, index', range(1, 20)],
  ['latitude, lat', range(-55, 70, 0.000001)],
  ['longitude, lng, lon', range(-180, 180, 0.000001)],
  ['weight', skewed(0.1, 100, 2, 0.01)],
  ['width, height', range(100, 2000, 10)],
  ['size, byte', skewed(1000, 50_000_000, 300_000), 'file, attachment, upload, size'],
  ['temperature', { ...range(-20, 45, 0.1), distribution: { kind: 'normal', mean: 19, stddev: 7 } }],
  ['port', range(1024, 49_151)],
  ['is *, has *, can *', range(0, 1)],
];

const FLAGS: readonly BuiltInRule[] = [
  [
    'active, enabled, verified, confirmed, published, visible, public, approved, available, valid, in stock, paid',
    { probability: 0.85 },
  ],
  ['admin, superuser, staff, featured, pinned, archived, locked, hidden, private, default', { probability: 0.1 }],
  ['deleted, removed, banned, blocked, suspended, disabled, flagged, cancelled, canceled', { probability: 0.04 }],
];

const suffixed = (stems: string): string =>
  stems.replace(/[^,]+/g, (stem) => `${stem},${stem} at,${stem} on,${stem} date,${stem} time, date ${stem}`);

const TIMESTAMPS: readonly BuiltInRule[] = [
  [
    'birthday, birth date, date of birth, dob, born, born at, born on',
    { valuesRange: ['now-75y', 'now-18y'], step: '1 day' },
  ],
  [suffixed('created, create, creation, inserted, registered, joined'), 'createdAt'],
  [suffixed('updated, update, modified, edited, changed'), 'updatedAt'],
  [suffixed('deleted, delete, removed, archived, cancelled, canceled, revoked, banned'), 'deletedAt'],
  [
    `${suffixed('expire, expiry, expiration, due, scheduled, renew')}, deadline, expires at, expires on, renews at`,
    'futureAt',
  ],
  [`${suffixed('start, starts, started, begin, begins')}, from, check in`, 'startsAt'],
  [`${suffixed('end, ends, ended, finish, finished')}`, { valuesKind: 'endsAt', within: '4 hours' }, OCCASIONS],
  [`${suffixed('end, ends, ended, finish, finished')}, to, until, check out`, 'endsAt'],
  ['at, on, date, time, timestamp, ts, last *, date *', 'pastAt'],
];

const address = { fields: { street: {}, city: {}, postalCode: {}, country: {} } };

/** By the types that they are for. Among rules for the same name, the first that fits wins. */
export const BUILT_IN: readonly (readonly [types: string, rules: readonly BuiltInRule[]])[] = [
  ['text', TEXT],
  [
    'array',
    [
      ['tag, keyword, label, topic', 'tag'],
      ['email', 'email'],
      ['url, link', 'url'],
      ['image, photo', 'imageUrl'],
    ],
  ],
  [
    'json',
    [
      ['address', address],
      ['person, contact', 'person'],
    ],
  ],
  ['integer decimal', NUMBERS],
  [
    'bigint',
    [
      ['created at', range(1.7e12, 1.75e12)],
      ['at, timestamp', range(1.75e12, 1.767e12)],
    ],
  ],
  [
    'integer',
    [
      ['created at', range(1.7e9, 1.75e9)],
      ['at, timestamp', range(1.75e9, 1.767e9)],
    ],
  ],
  ['boolean', FLAGS],
  ['timestamp date', TIMESTAMPS],
  [
    'time',
    [
      [suffixed('start, starts, open, opens'), { valuesRange: ['07:00', '12:00'], step: '15 minutes' }],
      [suffixed('end, ends, close, closes'), { valuesRange: ['13:00', '22:00'], step: '15 minutes' }],
    ],
  ],
];
