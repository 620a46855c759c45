import { decodeFile } from './decode';
import { readMachineText } from './read';
import { NONE_ACCEPTS, usableNames } from './read/sketch';
import { formatOf, type OpenedFile } from './recognise';
import { tableText } from './state-rows';

/** A JFLAP file is translated, which makes it short enough for a link. Any other holds what could be typed. */
export function openFile(bytes: Uint8Array): OpenedFile {
  const text = decodeFile(bytes).trimEnd();
  if (formatOf(text) !== 'xml') return { text, notes: [] };
  const read = readMachineText('xml', text);
  if ('text' in read) return read;
  if (read.tree.kind !== 'automaton') throw new Error('JFLAP gives text or an automaton.');
  const { nfa, positions } = read.tree;
  const names = usableNames(nfa.names, /[^A-Za-z\d']/g);
  return {
    text: tableText({ ...nfa, names }, positions),
    notes: read.notes.filter((note) => note !== NONE_ACCEPTS)
  };
}
