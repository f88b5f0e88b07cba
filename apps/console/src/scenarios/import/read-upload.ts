import type { FileInput } from '@/generated/graphql.ts';
import { formatNumber } from '@/text/numbers.ts';

/** The server takes 100 MB at once, and base64 is a third longer than its bytes. */
const MOST_MEGABYTES = 70;

/** The bytes go up as they are: only the server can tell their encoding. */
export async function readUpload(file: File): Promise<FileInput> {
  if (file.size > MOST_MEGABYTES * 1e6) {
    throw new Error(
      `${file.name} is ${formatNumber(file.size / 1e6)} MB, and the limit is ${MOST_MEGABYTES} MB. Leave out the columns that are not needed, or use the command line.`,
    );
  }
  const address = await new Promise<string>((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(new Error(`${file.name} could not be read. Choose a file, not a folder.`));
    reader.readAsDataURL(file);
  });
  return { name: file.name, base64: address.split(',')[1] ?? '' };
}
