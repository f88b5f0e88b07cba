export type Api = <Data>(query: string, variables?: object) => Promise<Data>;

export const OWNER = { name: 'Owner', email: 'owner@example.com', password: 'only for tests' };

export function apiAt(url: string, credentials: Record<string, string>): Api {
  return async <Data>(query: string, variables = {}) => {
    const response = await post(url, '/graphql', { query, variables }, credentials);
    const { data, errors } = (await response.json()) as { data: Data; errors?: unknown };
    if (errors) throw new Error(JSON.stringify(errors));
    return data;
  };
}

/** The API, as the account that `fields` sign in or sign up. */
export async function enter(url: string, way: 'sign-in' | 'sign-up', fields: object): Promise<Api> {
  const response = await post(url, `/api/auth/${way}/email`, fields);
  if (!response.ok) throw new Error(`The ${way} gave ${response.status}: ${await response.text()}`);
  const cookies = response.headers.getSetCookie().map((cookie) => cookie.split(';')[0]);
  return apiAt(url, { cookie: cookies.join('; ') });
}

function post(url: string, path: string, body: object, headers = {}): Promise<Response> {
  return fetch(url + path, {
    method: 'POST',
    headers: { 'content-type': 'application/json', origin: url, ...headers },
    body: JSON.stringify(body),
  });
}
