import { crc32 } from 'node:zlib';

/** Eight hexadecimal digits. */
export function checksum(content: string | Buffer): string {
  return crc32(content).toString(16).padStart(8, '0');
}
