import { createReadStream, readFileSync, statSync } from 'node:fs';
import { InputError, messageOf } from '@cordon/core';
import { checkFileSize, type UserFile } from '@cordon/formats';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file. Check its name and folder.',
  EISDIR: 'it is a folder. Name a file in it.',
  EACCES: 'permission was denied.',
};

/** Reads a file, or standard input for `-`. */
export async function readUserFile(path: string): Promise<UserFile> {
  if (path === '-') return readStream('standard input', process.stdin);
  try {
    const status = statSync(path);
    checkFileSize(path, status.size);
    if (status.isFile()) return { name: path, bytes: readFileSync(path) };
    return await readStream(path, createReadStream(path));
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
    throw new InputError(`Cannot read ${path}: ${cause}`);
  }
}

/** A pipe has no size to check beforehand. */
async function readStream(name: string, stream: AsyncIterable<Buffer>): Promise<UserFile> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    checkFileSize(name, size);
    chunks.push(chunk);
  }
  return { name, bytes: Buffer.concat(chunks) };
}
