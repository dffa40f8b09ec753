// How files leave and reach a page: as downloads, and through the browser's file picker.

/** A download's address must outlive the browser's question of where to save. */
const ADDRESS_LIFE_MS = 60_000;

export function download(name: string, file: Blob): { name: string } {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), ADDRESS_LIFE_MS);
  return { name };
}

/** Calls back only if the user picks a file. */
export function pickFile(onPicked: (file: File) => void): void {
  const input = document.createElement('input');
  input.type = 'file';
  input.onchange = () => {
    const file = input.files?.[0];
    if (file) onPicked(file);
  };
  input.click();
}
