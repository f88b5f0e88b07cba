/** A command for a POSIX shell that sends this request, with the key in CORDON_API_KEY. */
export function curlCommand(origin: string, request: { query: string; variables?: object }): string {
  return [
    `curl ${origin}/graphql`,
    '-H "Authorization: Bearer $CORDON_API_KEY"',
    "-H 'Content-Type: application/json'",
    `-d '${JSON.stringify(request).replaceAll("'", String.raw`'\''`)}'`,
  ].join(' \\\n  ');
}
