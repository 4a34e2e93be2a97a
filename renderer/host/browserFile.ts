import { fromSource } from '../../app/basics/errors';
import { refuseIfTooLarge } from '../../app/files/fileSize';
import type { NamedFile } from '../../app/results';

/** A file that the user chose or dropped. */
export async function readBrowserFile(file: File): Promise<NamedFile> {
  fromSource(file.name, () => refuseIfTooLarge(file.size));
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}
