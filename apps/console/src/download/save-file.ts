/** A file name from a user's title: `North fence (v2)` and `csv` give `north-fence-v2.csv`. */
export function fileName(title: string, extension: string): string {
  const words = title.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['cordon'];
  return `${words.join('-').slice(0, 80)}.${extension}`;
}

/** Hands text or bytes to the browser as a download. */
export function saveFile(name: string, content: string | Blob): void {
  const address = URL.createObjectURL(typeof content === 'string' ? new Blob([content]) : content);
  const link = document.createElement('a');
  link.href = address;
  link.download = name;
  link.click();
  // Safari reads the address some time after the click.
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}
