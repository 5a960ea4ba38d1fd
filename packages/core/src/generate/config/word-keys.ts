import { inEdition2 } from './edition-keys.ts';
import { text } from './scalars.ts';
import { isRecord, record, required, type Shape } from './shape.ts';

const storedHash = record({ hash: required(text, "'$argon2id$v=19$…'", 'A hash to store as it is.') });

const password: Shape<string | { readonly hash: string }> = {
  type: { anyOf: [text.type, storedHash.type] },
  expected: 'some text, or an object with a hash',
  read: (place, context) => (isRecord(place.value) ? storedHash : text).read(place, context),
  schema: (definitions) => ({ anyOf: [text.schema(definitions), storedHash.schema(definitions)] }),
};

/** The keys of a config that choose the words of all its tables. */
export const wordKeys = {
  locale: inEdition2(
    text,
    'de-DE',
    'The BCP 47 tag of the locale that names, addresses, phone numbers, currency and text are from. Its data comes from the package `@faker-js/faker`.',
  ),
  password: inEdition2(
    password,
    'demo',
    'The password that every password-hash column matches, or a hash to store as it is.',
  ),
};
