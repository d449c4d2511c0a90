// What a test is about, by its own name and those of the groups and the file around it.
import { byName, wordsOf } from './names';
import { nounIn, nounsIn } from './sense';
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

/** `imported` has the words of the file's imports, which are weak evidence. */
export function subjectOf(topics: readonly string[], imported: readonly string[]): Subject {
  const names = topics.map(wordsOf);
  const words = names.flat().map(singular);
  const telling = new Set([...words, ...imported].filter((word) => subjectWords.has(word)));
  const isNamed = words.some((word) => subjectWords.has(word));
  const isSuggested = isNamed && telling.size > 1 && !words.some((word) => OTHER_SUBJECT.test(word));
  const nouns = names.map(nounsIn).filter((own) => own.some((noun) => noun !== 'point'));
  return { isGeometry: words.some((word) => subjectWords.get(word) === 'sure') || isSuggested, nouns };
}
