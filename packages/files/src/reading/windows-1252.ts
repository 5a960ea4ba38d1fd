/** Streaming keeps Node from reading Windows-1252 as Latin-1. */
export function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding, { fatal: true });
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** The first word that is not ASCII, as Windows-1252 has it, so that a reader can judge the guess. */
export function sampleWord(bytes: Uint8Array): string {
  const at = bytes.findIndex((byte) => byte > 0x7f);
  const around = decodeAs('windows-1252', bytes.subarray(Math.max(0, at - 20), at + 20));
  return /\p{L}*[^\0-\x7f]\p{L}*/u.exec(around)?.[0] ?? '';
}

/**
 * For bytes that are not UTF-8. Western text has an accent here and there, while Cyrillic, Greek and East Asian
 * code pages fill whole words with high bytes. A file with lines in UTF-8 is damaged, or was joined from two.
 */
export function looksLikeWindows1252(bytes: Uint8Array): boolean {
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
  if (/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)|[\0\x81\x8d\x8f\x90\x9d]/.test(text)) return false;
  const { isUtf8 } = process.getBuiltinModule('node:buffer');
  let [all, inWords, inUtf8] = [0, 0, 0];
  for (const line of text.split(/[\r\n]/)) {
    const runs = line.match(/[\x80-\xff]+/g) ?? [];
    const valid = runs.filter((run) => run.length > 1 && isUtf8(Buffer.from(run, 'latin1')));
    if (valid.length > 0 && valid.length === runs.length) return false;
    for (const run of valid) inUtf8 += run.length;
    for (const run of runs) {
      all += run.length;
      // Shift JIS starts its kana with these, which Western text hardly has.
      if (run.length > 3 || /[\x82\x83]/.test(run)) inWords += run.length;
    }
  }
  return 2 * inWords <= all && 2 * inUtf8 <= all;
}
