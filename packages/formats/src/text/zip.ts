import { buffer } from 'node:stream/consumers';
import { InputError } from '@cordon/core';
import yauzl from 'yauzl';
import { checkLimit, type UserFile } from '../user-file.ts';

/** Paths are in lower case, with no slash before them. */
export interface Archive {
  readonly paths: readonly string[];
  readonly read: (path: string) => Promise<Uint8Array | undefined>;
}

/** Nothing is unpacked until it is asked for, nor beyond the size that the archive declares for it. */
export async function openZip({ name, bytes }: UserFile): Promise<Archive> {
  const explain = (error: unknown): never => {
    if (error instanceof InputError) throw error;
    throw new InputError(`${name} is a damaged, incomplete or encrypted zip file. Save it again, without a password.`);
  };
  const zip = await yauzl
    .fromBufferPromise(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), { validateEntrySizes: true })
    .catch(explain);
  checkLimit(name, 'zippedFiles', zip.entryCount);
  const entries = new Map<string, yauzl.Entry>();
  try {
    for await (const entry of zip.eachEntry()) entries.set(entry.fileName.toLowerCase(), entry);
  } catch (error) {
    explain(error);
  }

  let unzipped = 0;
  return {
    paths: [...entries.keys()],
    async read(path) {
      const entry = entries.get(path);
      if (!entry) return undefined;
      checkLimit(name, 'unzippedBytes', (unzipped += entry.uncompressedSize));
      return zip.openReadStreamPromise(entry).then(buffer).catch(explain);
    },
  };
}
