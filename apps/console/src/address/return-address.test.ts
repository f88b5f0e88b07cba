import { expect, test } from 'vitest';
import { returnAddress } from './return-address.ts';

const origin = 'https://cordon.example.org';

test('signing in returns to the page that was asked for', () => {
  expect(returnAddress('/runs?team=1&solver=pgsa', origin)).toBe(`${origin}/runs?team=1&solver=pgsa`);
});

test.each([null, '//example.com', '/\\example.com', `${origin}.example.com/`, 'javascript:void 0', 'http://['])(
  '%s leads home instead',
  (next) => {
    expect(returnAddress(next, origin)).toBe(`${origin}/`);
  },
);
