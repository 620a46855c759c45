/** Machines as other programs and people write them. */
import { InputError } from '../../input-error';
import { MAX_FILE_BYTES } from '../decode';
import type { MachineReader } from '../recognise';
import { readDot } from './dot';
import { foreignFormat } from './foreign';
import { readJflap } from './jflap';
import { definitionOf } from './sketch';
import { Source } from './source';
import { parseTable } from './table';
import { readTikz } from './tikz';
import { readTuple } from './tuple';

export const readMachineText: MachineReader = (format, text, given) => {
  if (text.length > MAX_FILE_BYTES)
    throw new InputError('This machine takes more than 2 MB to write, which is the limit.');
  switch (format) {
    case 'xml': {
      const read = readJflap(text);
      return 'text' in read ? read : definitionOf(read, given);
    }
    case 'dot':
      return definitionOf(readDot(new Source(text)), given);
    case 'tikz':
      return definitionOf(readTikz(new Source(text)), given);
    case 'tuple':
      return readTuple(new Source(text), given);
    case 'table':
      return parseTable(text, given);
    case 'foreign':
      throw foreignFormat(text);
  }
};
