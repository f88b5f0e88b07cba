import { promisify } from 'node:util';
import { formatCount, InputError } from '@cordon/core';
import express, { type Request, type Response } from 'express';

/** A fault in a request as a whole, found before any operation in it. */
export class HttpRefusal extends InputError {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** The bytes of a JSON body; undefined if the request has none, or one of another type. */
export async function readBody(
  request: Request,
  response: Response,
  limit: number,
  wayOut: string,
): Promise<Buffer | undefined> {
  try {
    await promisify(express.raw({ type: 'application/json', limit }))(request, response);
    return request.body;
  } catch (error) {
    if ((error as { status?: number }).status !== 413)
      throw new HttpRefusal(400, "The request's body could not be read.");
    throw new HttpRefusal(413, `This request is larger than the limit of ${formatCount(limit)} bytes. ${wayOut}`);
  }
}
