import type {
  QueryResult,
  ArrangementArrays,
  FindingList,
  HostMessage,
  PanelMessage,
  Picture,
  Query,
  Status,
  TextTarget,
} from '../../src/protocol';
import { Cell } from './observable';

const NO_CURVES: Uint32Array = new Uint32Array(0);

interface Waiter {
  resolve(answer: QueryResult | undefined): void;
  onProgress?(done: number): void;
}

/** What the host has said. The only place that knows about revisions: nothing late gets past it. */
export class Model {
  readonly status = new Cell<Status>({ kind: 'computing', phase: 'Loading' });
  readonly picture = new Cell<Picture | undefined>(undefined);
  readonly arrangement = new Cell<ArrangementArrays | undefined>(undefined);
  readonly findings = new Cell<FindingList | undefined>(undefined);
  /** The picture is of an earlier revision than the status. */
  readonly stale = new Cell(false);
  /** The picture is current and nothing more is being computed for it. */
  readonly settled = new Cell(false);
  readonly highlight = new Cell(NO_CURVES);

  private revision = -1;
  private pictureRevision = -1;
  private nextQuestion = 0;
  private readonly waiting = new Map<number, Waiter>();

  constructor(readonly post: (message: PanelMessage) => void) {}

  receive(message: Extract<HostMessage, { revision: number }>): void {
    if (message.revision < this.revision) return;
    if (message.revision > this.revision) this.advanceTo(message.revision);
    const ofPicture = message.revision === this.pictureRevision;
    switch (message.type) {
      case 'status':
        this.status.value = message.status;
        if (message.status.kind === 'empty') this.show(undefined);
        break;
      case 'picture':
        this.show(message.picture);
        break;
      case 'arrangement':
        if (ofPicture) this.arrangement.value = message.arrangement;
        break;
      case 'findings':
        if (ofPicture) this.findings.value = message.findings;
        break;
      case 'highlight':
        if (ofPicture) this.highlight.value = message.curves;
        break;
      case 'progress':
        this.waiting.get(message.id)?.onProgress?.(message.done);
        break;
      case 'answer':
        this.waiting.get(message.id)?.resolve(message.answer);
        this.waiting.delete(message.id);
        break;
    }
    this.stale.value = this.pictureRevision < this.revision && this.picture.value !== undefined;
    this.settled.value = this.current && this.status.value.kind !== 'computing';
  }

  /** Resolves to undefined if the picture is out of date, or becomes so before the answer arrives. */
  ask(question: Query, signal?: AbortSignal, onProgress?: (done: number) => void): Promise<QueryResult | undefined> {
    if (!this.current) return Promise.resolve(undefined);
    const id = this.nextQuestion++;
    return new Promise((resolve) => {
      this.waiting.set(id, { resolve, onProgress });
      signal?.addEventListener('abort', () => {
        if (this.waiting.delete(id)) this.post({ type: 'withdraw', revision: this.revision, id });
        resolve(undefined);
      });
      this.post({ type: 'ask', revision: this.revision, id, question });
    });
  }

  reveal(target: TextTarget): void {
    if (!this.stale.value) this.post({ type: 'reveal', revision: this.revision, target });
  }

  chooseScene(scene: number): void {
    this.post({ type: 'setScene', revision: this.pictureRevision, scene });
  }

  removeFile(file: number): void {
    this.post({ type: 'removeFile', revision: this.pictureRevision, file });
  }

  private get current(): boolean {
    return this.picture.value !== undefined && this.pictureRevision === this.revision;
  }

  private show(picture: Picture | undefined): void {
    this.pictureRevision = this.revision;
    this.picture.value = picture;
    this.arrangement.value = this.findings.value = undefined;
    this.highlight.value = NO_CURVES;
  }

  private advanceTo(revision: number): void {
    this.revision = revision;
    this.status.value = { kind: 'computing', phase: 'Updating' };
    this.highlight.value = NO_CURVES;
    for (const { resolve } of this.waiting.values()) resolve(undefined);
    this.waiting.clear();
  }
}
