import type { Exercise, Unit } from './exercise';
import claims from './units/claims';
import closure from './units/closure';
import contextFree from './units/context-free';
import distinguishing from './units/distinguishing';
import down from './units/down';
import game from './units/game';
import impostors from './units/impostors';
import limits from './units/limits';
import membership from './units/membership';
import minimal from './units/minimal';
import numbers from './units/numbers';
import splits from './units/splits';
import start from './units/start';
import word from './units/word';
import writing from './units/writing';

export const UNITS: readonly Unit[] = [
  start,
  membership,
  game,
  word,
  down,
  splits,
  writing,
  numbers,
  distinguishing,
  impostors,
  closure,
  minimal,
  limits,
  claims,
  contextFree
];

export const EXERCISES: readonly Exercise[] = UNITS.flatMap(({ exercises }) => exercises);
