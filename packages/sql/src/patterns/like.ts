import { countCharacters, DatabaseError } from '@holorm/core';

type Matcher = (text: string) => boolean;

export function escapeRegExp(text: string): string {
  return text.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&');
}

/** Takes each run between two `%` at its first place, which never needs undoing: O(text × pattern) at worst. */
export function likeMatcher(pattern: string): Matcher {
  const runs = [''];
  for (const [token] of pattern.matchAll(/\\?./gsu)) {
    if (token === '\\') return failOnReaching(pattern.slice(0, -1));
    if (token === '%') runs.push('');
    else runs[runs.length - 1] += token === '_' ? '.' : escapeRegExp(token.replace(/^\\/, ''));
  }
  runs[runs.length - 1] += '$';
  const steps = runs.map((run, i) => new RegExp(run, i === 0 ? 'ysu' : 'gsu'));
  if (runs.length > 1 && runs.at(-1) === '$') steps.pop();
  return (text) => {
    let at = 0;
    for (const step of steps) {
      step.lastIndex = at;
      if (!step.test(text)) return false;
      at = step.lastIndex;
    }
    return true;
  };
}

/** The server only notices a dangling escape when a text gets as far as it. */
function failOnReaching(prefix: string): Matcher {
  const wildcards = prefix.replace(/\\./gsu, 'x');
  const reaches = likeMatcher(/%_[%_]*$/.test(wildcards) ? prefix : `${prefix}_%`);
  return (text) => {
    if (reaches(text)) throw new DatabaseError('22025', 'LIKE pattern must not end with escape character');
    return false;
  };
}

function checkEscape(character: string): void {
  if (countCharacters(character) <= 1) return;
  throw new DatabaseError('22025', 'invalid escape string', { hint: 'Escape string must be empty or one character.' });
}

/** Rewrites a pattern to use the backslash as its escape. */
export function likeEscape(pattern: string, character: string): string {
  checkEscape(character);
  let isEscaped = false;
  return Array.from(pattern, (next) => {
    const wasEscaped = isEscaped;
    isEscaped = next === character && !wasEscaped;
    if (isEscaped) return '\\';
    return next === '\\' && !wasEscaped ? '\\\\' : next;
  }).join('');
}
