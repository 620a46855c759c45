import { givingWay } from '$lib/engine/pumping/giving-way';
import { Study } from '$lib/engine/regularity/study';
import { languageOf, remembered, type Setting } from './setting';

export const studyOf = remembered(
  (setting: Setting) => [
    setting.text,
    setting.alphabet,
    givingWay(setting.lemma, languageOf(setting))
  ],
  (setting) =>
    new Study(languageOf(setting), setting.lemma, (progress) => self.postMessage({ progress }))
);
