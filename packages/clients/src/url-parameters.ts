/** What follows the `?` of a connection's URL, which `URL` may refuse for its other parts. */
export function parametersIn(url: string | undefined): URLSearchParams {
  return new URLSearchParams(url?.match(/\?([^#]*)/)?.[1]);
}
