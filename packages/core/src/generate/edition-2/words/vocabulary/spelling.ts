/** Each letter, and then its spelling. The others lose their accents by decomposing. */
const LETTERS = `ßss æae œoe øo đd ðd þth łl ıi ħh ŋng əe
  аa бb вv гg ґg дd ђdj еe єye ёe жzh зz иi іi їi йy јj кk лl љlj мm нn њnj оo пp рr сs тt ћc уu фf хkh цts чch џdz шsh щshch ъ ыy ь эe юyu яya
  αa βv γg δd εe ζz ηi θth ιi κk λl μm νn ξx οo πp ρr σs ςs τt υy φf χch ψps ωo`;

/** The initial, the vowel and the final of a Korean syllable, in the order of their code points. */
const HANGUL = [
  'g kk n d tt r m b pp s ss  j jj ch k t p h',
  'a ae ya yae eo e yeo ye o wa wae oe yo u wo we wi yu eu ui i',
  ' k k k n n n t l k m l l l p l m p p t t ng t t k t p t',
];

let spellings: Map<string, string> | undefined;

function spellingOf(letter: string): string {
  spellings ??= new Map(LETTERS.split(/\s+/).map((entry) => [entry[0]!, entry.slice(1)]));
  const syllable = letter.charCodeAt(0) - 0xac00;
  if (syllable >= 0 && syllable < 11_172) {
    const indexes = [Math.floor(syllable / 588), Math.floor(syllable / 28) % 21, syllable % 28];
    return HANGUL.map((sounds, at) => sounds.split(' ')[indexes[at]!]).join('');
  }
  const bare = letter.normalize('NFD')[0]!;
  return spellings.get(letter) ?? spellings.get(bare) ?? (bare <= '~' ? bare : '');
}

/** Latin, Cyrillic, Greek and Korean letters in ASCII, in lower case and with no apostrophes. Other scripts are left out. */
export function inAscii(text: string): string {
  return text
    .toLowerCase()
    .replace(/[^ -~]/g, spellingOf)
    .replaceAll("'", '');
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** `in_progress` gives `In Progress`. */
export const inTitleCase = (word: string): string => word.split(/[_ ]/).map(capitalised).join(' ');
