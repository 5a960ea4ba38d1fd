/** What follows the `?` of a connection's URL, which `URL` may refuse for its other parts. */
export function parametersIn(url: string | undefined): URLSearchParams {
  return new URLSearchParams(url?.match(/\?([^#]*)/)?.[1]);
}

/** The user and the database that a URL names. */
export function namesInUrl(url: string | undefined): { user?: string; database?: string } {
  const [, user, database] = url?.match(/^[\w+]+:\/\/(?:([^:/?#]*)[^/?#]*@)?[^/?#]*(?:\/([^?#]*))?/) ?? [];
  return { ...(user && { user: unescaped(user) }), ...(database && { database: unescaped(database) }) };
}

/** Unlike `decodeURIComponent`, it leaves a stray `%` alone. */
function unescaped(text: string): string {
  return new URLSearchParams(`name=${text.replace(/[+&]/g, encodeURIComponent)}`).get('name')!;
}
