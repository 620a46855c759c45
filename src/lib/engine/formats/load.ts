import { addMachineReader } from './recognise';

export const loadMachineReaders = async (): Promise<void> =>
  addMachineReader((await import('./read')).readMachineText);
