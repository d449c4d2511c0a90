import type { Warn } from '../../model/draft';
import type { Span } from '../../model/scene';

/** Gives each warning once, at its first place, so that a thousand labels do not crowd out other warnings. */
export class Omissions {
  private readonly seen = new Map<string, { span: Span; places: Set<number> }>();

  readonly note: Warn = (message, { start, end }) => {
    const earlier = this.seen.get(message);
    if (earlier) earlier.places.add(start);
    else this.seen.set(message, { span: { start, end }, places: new Set([start]) });
  };

  report(warn: Warn): void {
    for (const [message, { span, places }] of this.seen)
      warn(places.size > 1 ? `${message} The same holds in ${places.size - 1} more of its kind.` : message, span);
  }
}
