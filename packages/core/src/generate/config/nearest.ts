/** The candidate that `word` most likely stands for, if any is close. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = word.toLowerCase();
  let best: string | undefined;
  let least = Math.min(typed.length, Math.max(2, Math.floor(typed.length / 3)) + 1);
  for (const candidate of candidates) {
    const known = candidate.toLowerCase();
    const edits = editDistance(typed, known);
    const distance = typed.length > 3 && known.includes(typed) ? Math.min(edits, 2) : edits;
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best;
}

/** A sentence to append to an error, with its leading space: the nearest candidate, or else the first few. */
export function suggest(word: string, candidates: readonly string[]): string {
  const match = nearest(word, candidates);
  if (match !== undefined) return ` Did you mean '${match}'?`;
  if (candidates.length === 0) return '';
  return ` Choose from: ${candidates.slice(0, 40).join(', ')}${candidates.length > 40 ? ', …' : '.'}`;
}

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      row.push(Math.min(row[j]! + 1, above[j + 1]! + 1, above[j]! + (a[i] === b[j] ? 0 : 1)));
    }
    above = row;
  }
  return above[b.length]!;
}
