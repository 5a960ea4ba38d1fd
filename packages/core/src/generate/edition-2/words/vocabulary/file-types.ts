export interface FileType {
  readonly extension: string;
  readonly mimeType: string;
  /** A form for the names of such files. */
  readonly stem: string;
}

const typesOf = (stem: string, mimeTypes: Readonly<Record<string, string>>): FileType[] =>
  Object.entries(mimeTypes).map(([extension, mimeType]) => ({ extension, mimeType, stem }));

const IMAGES = typesOf('{banner|cover|image|photo|scan|screenshot}', {
  jpg: 'image/jpeg',
  png: 'image/png',
  webp: 'image/webp',
});
const DOCUMENTS = typesOf('{document}', { pdf: 'application/pdf', txt: 'text/plain', csv: 'text/csv' });
const VIDEOS = typesOf('{clip|demo|interview|recording}', { mp4: 'video/mp4', webm: 'video/webm' });
const SOUNDS = typesOf('{episode|interview|recording|track}', { mp3: 'audio/mpeg', ogg: 'audio/ogg' });

/** The types of file that go by a noun, the most usual first. */
export function fileTypesOf(noun: string): readonly FileType[] {
  if (/^(image|photo|picture|avatar|logo|thumbnail|media|asset|screenshot)$/.test(noun)) return IMAGES;
  if (/^(video|recording|movie|clip)$/.test(noun)) return VIDEOS;
  if (/^(audio|track|song|episode|sound)$/.test(noun)) return SOUNDS;
  return /^(document|report|invoice|export|import)$/.test(noun) ? DOCUMENTS : [...DOCUMENTS, ...IMAGES];
}

export const FILE_TYPES: readonly FileType[] = [
  ...DOCUMENTS,
  ...IMAGES,
  ...VIDEOS,
  ...SOUNDS,
  ...typesOf(IMAGES[0]!.stem, { jpeg: 'image/jpeg', gif: 'image/gif', svg: 'image/svg+xml' }),
  ...typesOf('{document}', {
    json: 'application/json',
    zip: 'application/zip',
    html: 'text/html',
    md: 'text/markdown',
    docx: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
    xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  }),
];
