/** Lets an exercise know of help that is given anywhere inside it. */
import { getContext, setContext } from 'svelte';

export type Listener = (help: 'hinted' | 'shown') => void;

const HELP = Symbol('the listener for help');

export const listenForHelp = (listener: Listener): Listener => setContext(HELP, listener);

export const helpListener = (): Listener | undefined => getContext<Listener | undefined>(HELP);
