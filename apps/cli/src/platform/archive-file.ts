import fs from 'node:fs';
import { pipeline as connect, type Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { InputError, messageOf } from '@cordon/core';
import { codeOf } from '@cordon/store';

const STANDARD_STREAM = '-';
/** No JSON starts with this byte. */
const GZIP_MARK = 0x1f;

/** The file appears only once it is whole and on disk, and only its owner can read it. */
export async function writeArchiveFile(file: string, archive: AsyncIterable<Buffer>): Promise<void> {
  const writeTo = (output: Writable): Promise<void> =>
    /\.jsonl$/i.test(file) ? pipeline(archive, output) : pipeline(archive, createGzip(), output);
  if (file === STANDARD_STREAM) {
    if (process.stdout.isTTY) throw new InputError('An archive is not for the terminal. Name a file, or redirect it.');
    return writeTo(process.stdout);
  }

  if (fs.existsSync(file)) throw new InputError(`${file} already exists, and is left as it is. Choose another name.`);
  const draft = `${file}.${process.pid}.partial`;
  try {
    await writeTo(fs.createWriteStream('', { fd: fs.openSync(draft, 'wx', 0o600), flush: true }));
    fs.renameSync(draft, file);
  } catch (error) {
    if (fs.existsSync(draft)) fs.rmSync(draft);
    if (!/^E(NOENT|NOTDIR|ACCES|PERM|ROFS|NOSPC|DQUOT|NAMETOOLONG)$/.test(codeOf(error) ?? '')) throw error;
    throw new InputError(`${file} could not be written (${messageOf(error)}). Choose another place.`);
  }
}

/** Gives `read` the file's bytes, unpacked if need be, and puts the file's name on what it finds wrong with them. */
export async function readArchiveFile<Value>(
  file: string,
  read: (bytes: AsyncIterable<Buffer>) => Promise<Value>,
): Promise<Value> {
  const input = file === STANDARD_STREAM ? process.stdin : fs.createReadStream(file);
  try {
    const chunks: NodeJS.AsyncIterator<Buffer> = input[Symbol.asyncIterator]();
    const { value: first = Buffer.alloc(0) } = await chunks.next().catch(refuseUnreadable);
    return await read(unpack(first, chunks));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const name = file === STANDARD_STREAM ? 'Standard input' : file;
    throw new InputError(`${name} was refused, and nothing was stored. ${error.message}`);
  } finally {
    input.destroy();
  }
}

async function* unpack(first: Buffer, rest: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  async function* whole(): AsyncGenerator<Buffer> {
    yield first;
    yield* rest;
  }
  try {
    // Every fault reaches the reader of the last stream. `compose` would leave one in the final bytes unhandled.
    yield* first[0] === GZIP_MARK ? connect(whole(), createGunzip(), () => {}) : whole();
  } catch (error) {
    refuseUnreadable(error);
  }
}

function refuseUnreadable(error: unknown): never {
  const code = codeOf(error);
  if (code === 'ENOENT') throw new InputError('There is no such file.');
  if (code?.startsWith('Z_'))
    throw new InputError('It is damaged or cut short. Copy the file again, or write a new one.');
  throw new InputError(`It could not be read (${messageOf(error)}).`);
}
