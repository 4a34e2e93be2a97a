import { unzipSync } from 'fflate';
import { asInputError } from '../../app/basics/errors';
import { refuseIfTooLarge } from '../../app/files/fileSize';

export type Archive = Record<string, Uint8Array>;

export function isZip([first, second, third]: Uint8Array): boolean {
  return first === 0x50 && second === 0x4b && third === 3;
}

/** The files of a zip archive, less the folders and what macOS adds. Their size is checked before they are unpacked. */
export function unpack(bytes: Uint8Array): Archive {
  let unpackedBytes = 0;
  try {
    return unzipSync(bytes, {
      filter: ({ name, originalSize }) => {
        refuseIfTooLarge((unpackedBytes += originalSize));
        return !/\/$|^__MACOSX|\.DS_Store$/.test(name);
      },
    });
  } catch (error) {
    throw asInputError(error, 'is a zip archive that is damaged or cut short.');
  }
}
