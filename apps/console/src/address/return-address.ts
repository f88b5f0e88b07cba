/** Where to go after signing in. Anyone can write a link with a `next`, so it never leads off this site. */
export function returnAddress(next: string | null, origin: string): string {
  const address = next !== null && URL.canParse(next, origin) ? new URL(next, origin) : undefined;
  return address?.href.startsWith(`${origin}/`) ? address.href : `${origin}/`;
}
