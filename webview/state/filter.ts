import type { FindingList, FindingSummary } from '../../src/protocol';
import type { Projection } from '../view/projection';
import { Observable, observe } from './observable';

/** The view must rest this many milliseconds before a list follows it, so that panning stays smooth. */
const REST = 120;

/** What the user has asked a list to keep. */
export class Filter {
  readonly text = new Observable('');
  /** The empty string stands for every kind. */
  readonly kind = new Observable('');
  readonly inView = new Observable(false);
  /** The view that rows must be in, if any. */
  readonly view = new Observable<Projection | undefined>(undefined);
  readonly inputs = [this.text, this.kind, this.view];

  constructor(projection: Observable<Projection>) {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const follow = () => this.view.set(this.inView.value ? projection.value : undefined);
    observe([this.inView], follow);
    observe([projection], () => {
      clearTimeout(timer);
      if (this.inView.value) timer = setTimeout(follow, REST);
    });
  }

  get isActive(): boolean {
    return this.text.value !== '' || this.kind.value !== '' || this.inView.value;
  }

  clear(): void {
    this.text.value = '';
    this.kind.value = '';
    this.inView.value = false;
  }

  /** A test of a row's kind and text. Every word that was typed must occur, in any case. */
  matcher(): (kind: string, text: string) => boolean {
    const words = this.text.value.toLowerCase().match(/\S+/g) ?? [];
    const wanted = this.kind.value;
    return (kind, text) => {
      if (wanted && kind !== wanted) return false;
      const all = words.length > 0 ? `${kind} ${text}`.toLowerCase() : '';
      return words.every((word) => all.includes(word));
    };
  }
}

/** The findings that are no consequence of another, and that match in kind and text. Their consequences' text counts. */
export function matchingFindings({ findings }: FindingList, filter: Filter): FindingSummary[] {
  const matches = filter.matcher();
  const texts = findings.map(({ message }) => message);
  for (const { cause, kind, message } of findings) if (typeof cause === 'number') texts[cause] += ` ${kind} ${message}`;
  return findings.filter(({ kind, cause }, index) => cause === undefined && matches(kind, texts[index]));
}
