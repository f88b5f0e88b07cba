import { InputError, messageOf } from '@cordon/core';

export function parseBody(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch (error) {
    throw new InputError(`The request's body is not JSON in UTF-8: ${messageOf(error).slice(0, 200)}.`);
  }
}
