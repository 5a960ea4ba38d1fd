const ALNUM = String.raw`\p{Alphabetic}\p{Nd}`;

/** What stands between the brackets for each named class, as the locale C.UTF-8 defines it. */
export const CLASSES: Readonly<Record<string, string>> = {
  alnum: ALNUM,
  alpha: String.raw`\p{Alphabetic}`,
  ascii: String.raw`\x00-\x7f`,
  blank: String.raw` \t`,
  cntrl: String.raw`\p{Cc}`,
  digit: '0-9',
  graph: String.raw`\p{L}\p{M}\p{N}\p{P}\p{S}\p{Cf}\p{Co}\xa0\u2007\u202f`,
  lower: String.raw`\p{Lowercase}`,
  print: String.raw`\p{L}\p{M}\p{N}\p{P}\p{S}\p{Cf}\p{Co}\p{Zs}`,
  punct: String.raw`\p{P}\p{S}\p{No}\p{Cf}\xa0\u2007\u202f\u0300-\u0344`,
  space: String.raw`\t-\r \u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000`,
  upper: String.raw`\p{Uppercase}`,
  word: `${ALNUM}_`,
  xdigit: '0-9A-Fa-f',
};

export const WORD: string = `[${ALNUM}_]`;
