import type { IncomingMessage } from 'node:http';

/**
 * Whether a page of another origin sent this request. Cookies cannot tell: SameSite lets through other ports and
 * sibling domains, and browsers apply no CORS to a WebSocket. Scripts send neither header.
 */
export function isFromElsewhere({ headers }: IncomingMessage, ownUrl: string): boolean {
  const { origin, host } = headers;
  if (origin !== undefined) return origin !== ownUrl && URL.parse(origin)?.host !== host;
  return headers['sec-fetch-site'] === 'cross-site' || headers['sec-fetch-site'] === 'same-site';
}

export const FROM_ELSEWHERE =
  "This request comes from a page on another site, so it is refused. If that address is Cordon's own, set CORDON_URL to it.";
