/** Files to and from the user's disk. */

/** A name that every file system takes, from a title in any script. */
export function fileName(title: string | undefined, extension: string) {
  const words = title?.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['lotmaint'];
  return `${[...words.join('-')].slice(0, 60).join('')}.${extension}`;
}

/** Fires `download` for each file that is handed to the browser. */
export const downloads = new EventTarget();

export function download(name: string, content: BlobPart, type: string) {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  downloads.dispatchEvent(new Event('download'));
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Resolves with nothing if the user cancels. */
export function chooseFile(accept: string) {
  return new Promise<File | undefined>((resolve) => {
    const picker = Object.assign(document.createElement('input'), { type: 'file', accept });
    picker.addEventListener('change', () => resolve(picker.files?.[0]));
    picker.addEventListener('cancel', () => resolve(undefined));
    picker.click();
  });
}
