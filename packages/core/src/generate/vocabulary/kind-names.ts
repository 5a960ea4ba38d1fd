const TEXT_KINDS = [
  'uuid',
  'ulid',
  'token',
  'passwordHash',
  'code',
  'firstName',
  'lastName',
  'fullName',
  'gender',
  'jobTitle',
  'email',
  'username',
  'phone',
  'address',
  'city',
  'region',
  'postalCode',
  'country',
  'countryCode',
  'currency',
  'locale',
  'language',
  'timezone',
  'company',
  'department',
  'product',
  'category',
  'tag',
  'label',
  'title',
  'task',
  'slug',
  'description',
  'productDescription',
  'article',
  'bio',
  'comment',
  'url',
  'imageUrl',
  'domain',
  'path',
  'fileName',
  'mimeType',
  'ip',
  'macAddress',
  'userAgent',
  'version',
  'color',
] as const;

const TIME_KINDS = ['createdAt', 'updatedAt', 'deletedAt', 'pastAt', 'futureAt', 'startsAt', 'endsAt'] as const;

export const KIND_NAMES = [...TEXT_KINDS, ...TIME_KINDS, 'person'] as const;

export type TextKindName = (typeof TEXT_KINDS)[number];
export type KindName = (typeof KIND_NAMES)[number];

export const isTextKind = (kind: KindName): kind is TextKindName => (TEXT_KINDS as readonly string[]).includes(kind);
export const isTimeKind = (kind: KindName | undefined): boolean => (TIME_KINDS as readonly unknown[]).includes(kind);

/** What has happened, and so is no later than `now`. */
export const isPast = (kind: KindName | undefined): boolean => /^(created|updated|deleted|past)At$/.test(kind ?? '');
