/** Windows takes these for devices in any folder, whatever spaces and extensions follow. */
const DEVICE = /(?<=^|\/)(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³])(?= *(?:[./]|$))/gi;

/** A path that Git for Windows checks out. Parts that start with a dot stay as they are, to be refused. */
export function portablePath(path: string): string {
  return path.replace(/(?<=[^./ ])[. ]+(?=\/)/g, '').replace(DEVICE, '$&-section');
}
