import { isPathByDefault, type Kept } from '../candidates';
import type { Container } from '../../model/value';
import type { Conventions } from '../conventions';
import { subjectOf, type Subject } from '../subject';
import type { Surroundings } from '../surroundings';

export const MAX_ARGUMENTS = 12;

const isLooseByName = ({ draft, source }: Kept) =>
  draft.reading === 'points' &&
  /(?:^|\.)(?:points|pts)$/i.test(draft.name) &&
  draft.coords.length >= 6 &&
  source?.hint.meaning === 'points' &&
  !source.hint.use;

/** What is known of one test while its values are searched. */
export class Test {
  /** Calls and literals of unknown types, with the variables that take them. */
  readonly waiting: { value: Container; label: string }[] = [];
  /** Lists of points that are paths, or loose, only because no use says otherwise. */
  readonly lists: Kept[] = [];
  hasRing = false;
  private hasShapes = false;
  private warned: Set<string> | undefined;
  private known: Subject | undefined;

  constructor(
    readonly topics: readonly string[],
    private readonly conventions: Conventions,
  ) {}

  get subject(): Subject {
    this.known ??= subjectOf(this.topics, () => this.conventions.imported);
    return this.known;
  }

  /** Whether it has shapes or is named for geometry. */
  get isOnGeometry(): boolean {
    return this.hasShapes || this.subject.isGeometry;
  }

  noteShape(kept: Kept): void {
    this.hasShapes = true;
    this.hasRing ||= kept.draft.type === 'polygon';
    if (isPathByDefault(kept) || isLooseByName(kept)) this.lists.push(kept);
  }

  /** Keeps a value until all else is read. */
  defer(value: Container, label: string): void {
    if (value.items.length <= MAX_ARGUMENTS) this.waiting.push({ value, label });
  }

  /** True the first time for each name, so that a test with twenty like calls gets one warning. */
  warnsOf(name: string): boolean {
    this.warned ??= new Set();
    return this.warned.size < this.warned.add(name).size;
  }
}

export class Tests {
  current: Test | undefined;
  readonly all = new Map<object, Test>();
  private key: object | undefined;

  constructor(private readonly conventions: Conventions) {}

  /** Says where the next values stand. In a file of tests, every function counts as one. */
  enter({ test, topics = [] }: Surroundings): void {
    const key = test ?? topics;
    if (key === this.key) return;
    this.key = key;
    this.current = this.all.get(key);
    if (this.current || (!test && !/test|spec/i.test(topics.at(-1) ?? ''))) return;
    this.current = new Test(topics, this.conventions);
    this.all.set(key, this.current);
  }
}
