import { cachePatterns } from '@holorm/sql';

/** A pattern such as `FMDDth`, or else one character of text. */
export interface TimeToken {
  /** In upper case with no dots, and empty for text. */
  readonly field: string;
  /** As it was written, which decides the case of a name. */
  readonly text: string;
  /** FM: no padding. */
  readonly isBare?: boolean;
  /** TM: a name with no padding. */
  readonly isTranslated?: boolean;
  /** `TH` or `th`. */
  readonly ordinal?: string;
  readonly isQuoted?: boolean;
}

export const WEEKDAYS: readonly string[] = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
export const ROMAN_MONTHS: readonly string[] = 'I II III IV V VI VII VIII IX X XI XII'.split(' ');

const FIELDS = String.raw`A\.D\.|A\.M\.|AD|AM|B\.C\.|BC|CC|DAY|DDD|DD|DY|D|FF[1-6]|FX|HH24|HH12|HH|IDDD|ID|IW|IY{0,3}|J|MI|MM|MONTH|MON|MS|OF|P\.M\.|PM|Q|RM|SSSSS?|SS|TZH|TZM|TZ|US|WW|W|Y,YYY|Y{1,4}`;
const TOKEN = String.raw`(FM|fm|TM|tm)?(?:(Month|Mon|Day|Dy|${FIELDS}|${FIELDS.toLowerCase()})(TH|th|SP)?|"((?:\\.|[^"])*)"?|\\(")|(.)|$)`;

export const readTimeTemplate: (template: string) => readonly TimeToken[] = cachePatterns((template) =>
  Array.from(template.matchAll(new RegExp(TOKEN, 'gsu'))).flatMap(
    ([, prefix = '', text, suffix, quoted, quote, other]): TimeToken[] => {
      if (text === undefined) {
        const characters = quoted?.replace(/\\(.)/gsu, '$1') ?? quote ?? other ?? '';
        return Array.from(characters, (character) => ({ field: '', text: character, isQuoted: quoted !== undefined }));
      }
      const mode = prefix.toUpperCase();
      const ordinal = suffix === 'SP' ? undefined : suffix;
      return [
        {
          field: text.toUpperCase().replaceAll('.', ''),
          text,
          isBare: mode === 'FM',
          isTranslated: mode === 'TM',
          ordinal,
        },
      ];
    },
  ),
);

/** `written` is `TH` or `th`. */
export function ordinalSuffix(digits: string, written: string): string {
  const suffix = (digits.at(-2) !== '1' && ['st', 'nd', 'rd'][Number(digits.at(-1)) - 1]) || 'th';
  return written === 'TH' ? suffix.toUpperCase() : suffix;
}
