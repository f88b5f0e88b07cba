import { CombinedGraphQLErrors } from '@apollo/client';
import { expect, test } from 'vitest';
import { errorCode, errorMessage, fieldErrors } from './errors.ts';

const refusal = (extensions: Record<string, unknown>) =>
  new CombinedGraphQLErrors({ errors: [{ message: 'Refused.', extensions }] });

test("each fault goes to its field's path within the input", () => {
  const issues = [
    { path: ['input', 'params', 'agents'], message: 'Too few.' },
    { path: ['sensors', 3, 'x'], message: 'Outside the belt.' },
    { path: [], message: 'About the whole.' },
  ];
  expect(fieldErrors(refusal({ code: 'BAD_USER_INPUT', issues }))).toEqual({
    'params.agents': 'Too few.',
    'sensors.3.x': 'Outside the belt.',
  });
});

test('a refusal of no field keeps its code and its words', () => {
  const error = refusal({ code: 'CONFLICT' });
  expect([errorCode(error), errorMessage(error), fieldErrors(error)]).toEqual(['CONFLICT', 'Refused.', {}]);
});

test("a failed connection is put in a user's words", () => {
  expect(errorMessage(new TypeError('Failed to fetch'))).toMatch(/^The server cannot be reached/);
});
