// An xlsx file is a zip archive of XML parts.
import { unzipSync } from 'fflate';
import { Parser } from 'htmlparser2';
import { InputError } from '../../../errors';

/** A part may unpack to no more than this. */
const LARGEST_PART = 400 * 2 ** 20;
const CHUNK = 2 ** 20;

export const DAMAGED = 'This workbook is damaged, and cannot be read. Save it again as xlsx or CSV.';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Whether an attribute is given as true. */
export const isOn = (value?: string): boolean => value === '1' || value === 'true';

/** Whether an attribute is given as false. */
export const isOff = (value?: string): boolean => value === '0' || value === 'false';

/** Elements are named without their prefix. */
export interface Visitor {
  open?(name: string, attributes: Attributes): void;
  /** `text` is what stands in the element after its last child. */
  close?(name: string, text: string): void;
}

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** The checksums that the archive's directory lists. fflate does not compare them, and a changed digit must not pass. */
function listedChecksums(bytes: Uint8Array): Set<number> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const checksums = new Set<number>();
  for (let at = bytes.indexOf(0x50); at >= 0 && at + 20 <= bytes.length; at = bytes.indexOf(0x50, at + 1)) {
    const isDirectoryEntry = view.getUint32(at, true) === 0x02014b50;
    if (isDirectoryEntry) checksums.add(view.getUint32(at + 16, true));
  }
  return checksums;
}

const withoutPrefix = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Parts are unpacked only when they are visited. Every method throws an `InputError` if the archive is damaged. */
export class Archive {
  private readonly checksums;

  constructor(private readonly bytes: Uint8Array) {
    this.checksums = listedChecksums(bytes);
  }

  private unpack(path: string): Uint8Array | undefined {
    const parts = unzipSync(this.bytes, {
      filter({ name, originalSize }) {
        if (name.replaceAll('\\', '/').toLowerCase() !== path.toLowerCase()) return false;
        if (originalSize > LARGEST_PART)
          throw new InputError('A sheet of this workbook unpacks to more than the limit of 400 MB.');
        return true;
      },
    });
    const [part] = Object.values(parts);
    if (part && !this.checksums.has(crc32(part))) throw new InputError(DAMAGED);
    return part;
  }

  private parse(part: Uint8Array, visitor: Visitor): void {
    let text = '';
    const parser = new Parser(
      {
        ontext(more) {
          text += more;
        },
        onopentag(name, attributes) {
          text = '';
          visitor.open?.(withoutPrefix(name), attributes);
        },
        onclosetag(name) {
          visitor.close?.(withoutPrefix(name), text);
          text = '';
        },
      },
      { xmlMode: true },
    );
    const decoder = new TextDecoder(part[0] === 0xff ? 'utf-16le' : 'utf-8');
    for (let at = 0; at < part.length; at += CHUNK)
      parser.write(decoder.decode(part.subarray(at, at + CHUNK), { stream: true }));
    parser.end();
  }

  /** Goes through a part's XML, and says whether there is such a part. */
  visit(path: string, visitor: Visitor): boolean {
    try {
      const part = this.unpack(path);
      if (part) this.parse(part, visitor);
      return part !== undefined;
    } catch (error) {
      throw error instanceof InputError ? error : new InputError(DAMAGED);
    }
  }
}
