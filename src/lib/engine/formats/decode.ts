import { InputError } from '../input-error';

export const MAX_FILE_BYTES = 2_000_000;

export const fileTooLarge = (): InputError =>
  new InputError('This file is larger than 2 MB, which is the limit.');

function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a byte-order mark, UTF-16 shows as a zero in every other byte.
  const zeros = (parity: number): number =>
    bytes.subarray(0, 200).filter((byte, at) => !byte && at % 2 === parity).length;
  if (zeros(1) > Math.min(bytes.length, 200) / 4) return 'utf-16le';
  if (zeros(0) > Math.min(bytes.length, 200) / 4) return 'utf-16be';
  const declared = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(
    String.fromCharCode(...bytes.subarray(0, 200))
  )?.[1];
  return declared && !/^utf-?16/i.test(declared) ? declared : 'utf-8';
}

function decoderFor(encoding: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(encoding);
  } catch {
    throw new InputError(
      `This file declares the encoding ${encoding}, which is not known. Save it as UTF-8.`
    );
  }
}

const SPREADSHEET =
  'This is a spreadsheet, a document or an archive. Save the table as CSV, or copy and paste its cells.';
const PICTURE = 'This is a picture. Draw the machine under Automata, or type its table.';

const BINARY_FORMATS: readonly (readonly [start: string, message: string])[] = [
  ['PK\x03', SPREADSHEET],
  ['\xd0\xcf\x11', SPREADSHEET],
  ['%PDF', 'This is a PDF. Copy the definition or the table from it, and paste that.'],
  ['\x89PNG', PICTURE],
  ['\xff\xd8\xff', PICTURE],
  ['GIF8', PICTURE],
  [
    '\xac\xed',
    'This is a file of Java objects, as JFLAP 3 saved. Save it again from a later JFLAP.'
  ]
];

/** Node's own decoder takes these 32 bytes for Latin-1's control characters. */
const WINDOWS_1252 = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ';

/** Text that is not UTF-8 in any of its characters is Windows-1252, as spreadsheets save it. */
function decoded(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  const text = decoderFor(encoding).decode(bytes);
  if (encoding !== 'utf-8' || !text.includes('\ufffd') || /[\x80-\ufffc]/.test(text)) return text;
  const spellsDamage = bytes.some((byte, at) => byte === 0xef && bytes[at + 1] === 0xbf);
  if (spellsDamage) return text;
  return Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join(
    ''
  );
}

export function decodeFile(bytes: Uint8Array): string {
  if (bytes.length > MAX_FILE_BYTES) throw fileTooLarge();
  const opening = String.fromCharCode(...bytes.subarray(0, 4));
  const binary = BINARY_FORMATS.find(([start]) => opening.startsWith(start));
  if (binary) throw new InputError(binary[1]);
  const text = decoded(bytes)
    .replace(/\r\n?/g, '\n')
    .replace(/^\ufeff+/, '');
  if (text.includes('\0')) throw new InputError('This is not a text file.');
  const damaged = text.indexOf('\ufffd');
  if (damaged >= 0)
    throw new InputError(
      `Line ${text.slice(0, damaged).split('\n').length} has a character that is not UTF-8. Save the file as UTF-8.`
    );
  if (!text.trim()) throw new InputError('This file is empty.');
  return text;
}
