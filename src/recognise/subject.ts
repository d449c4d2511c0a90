// What a test is about, by its own name and those of the groups and the file around it.
import { memoised } from '../model/memo';
import { byName, wordsOf } from './names';
import { hasFigure, nounIn, nounsIn } from './sense';
import { SUBJECT_WORDS, type Noun } from './vocabulary';

export interface Subject {
  isGeometry: boolean;
  /** The figures of each name that has any, from the innermost. */
  nouns: Noun[][];
}

const subjectWords = byName(SUBJECT_WORDS);
/** Intervals intersect too, and a segment tree has points and ranges. */
const OTHER_SUBJECT = /^(?:intervals?|ranges?|hash|dates?|time|text|cursor|graph)$/;

const IMPORT =
  /^[ \t]*(?:import|from|use|using|#include|package|.{0,60}\brequire)\b(?:[^\n({]{0,200}[({][^(){}]{0,600}[)}])?.{0,200}/gm;
const HEAD = 3000;

const singular = (word: string) => word.replace(/(?<=[^s])s$/, '');

/** Whether the word may speak of geometry. */
export const isTelling = (word: string) => subjectWords.has(singular(word)) || !!nounIn([word]);

export const importedWords = (text: string): string[] =>
  (text.slice(0, HEAD).match(IMPORT) ?? [])
    .flatMap((line) => line.split(/\W+/).flatMap(wordsOf))
    .map(singular)
    .filter((word) => subjectWords.has(word));

const topicOf = memoised((name) => {
  const words = wordsOf(name).map(singular);
  const telling = words.filter((word) => subjectWords.has(word));
  const nouns = nounsIn(wordsOf(name));
  return {
    telling,
    isSure: telling.some((word) => subjectWords.get(word) === 'sure'),
    isOther: words.some((word) => OTHER_SUBJECT.test(word)),
    nouns: hasFigure(nouns) ? [nouns] : [],
  };
});

/** `imported` gives the words of the file's imports, which are weak evidence. */
export function subjectOf(names: readonly string[], imported: () => readonly string[] = () => []): Subject {
  const topics = names.map(topicOf);
  const nouns = topics.flatMap((topic) => topic.nouns);
  if (topics.some(({ isSure }) => isSure)) return { isGeometry: true, nouns };
  const telling = topics.flatMap((topic) => topic.telling);
  const isSuggested = telling.length > 0 && !topics.some(({ isOther }) => isOther);
  return { isGeometry: isSuggested && new Set([...telling, ...imported()]).size > 1, nouns };
}
