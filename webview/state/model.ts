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
  VerdictSummary,
} from '../../src/protocol';
import { unpackPicture } from '../../src/protocol';
import { Observable } from './observable';

const NO_CURVES: Uint32Array = new Uint32Array(0);

interface PendingQuery {
  resolve(result: QueryResult | undefined): void;
  onProgress?(done: number): void;
}

/** The state that the host has sent. Only this class knows about revisions, and it drops every late message. */
export class Model {
  readonly status = new Observable<Status>({ kind: 'computing', phase: 'Loading' });
  readonly picture = new Observable<Picture | undefined>(undefined);
  readonly arrangement = new Observable<ArrangementArrays | undefined>(undefined);
  readonly findings = new Observable<FindingList | undefined>(undefined);
  readonly verdicts = new Observable<VerdictSummary[]>([]);
  /** The picture is of an earlier revision than the status. */
  readonly stale = new Observable(false);
  /** The picture is current and nothing more is being computed for it. */
  readonly settled = new Observable(false);
  readonly highlight = new Observable(NO_CURVES);

  private revision = -1;
  private pictureRevision = -1;
  private nextQueryId = 0;
  private readonly pending = new Map<number, PendingQuery>();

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
        this.show(unpackPicture(message.picture));
        break;
      case 'arrangement':
        if (ofPicture) this.arrangement.value = message.arrangement;
        break;
      case 'findings':
        if (ofPicture) this.findings.value = message.findings;
        break;
      case 'verdicts':
        if (ofPicture) this.verdicts.value = message.verdicts;
        break;
      case 'highlight':
        if (ofPicture) this.highlight.value = message.curves;
        break;
      case 'progress':
        this.pending.get(message.id)?.onProgress?.(message.done);
        break;
      case 'result':
        this.pending.get(message.id)?.resolve(message.result);
        this.pending.delete(message.id);
        break;
    }
    this.stale.value = this.pictureRevision < this.revision && this.picture.value !== undefined;
    this.settled.value = this.current && this.status.value.kind !== 'computing';
  }

  /** Resolves to undefined if the picture is out of date, or becomes so before the result arrives. */
  query(query: Query, signal?: AbortSignal, onProgress?: (done: number) => void): Promise<QueryResult | undefined> {
    if (!this.current) return Promise.resolve(undefined);
    const id = this.nextQueryId++;
    return new Promise((resolve) => {
      this.pending.set(id, { resolve, onProgress });
      signal?.addEventListener('abort', () => {
        if (this.pending.delete(id)) this.post({ type: 'cancelQuery', revision: this.revision, id });
        resolve(undefined);
      });
      this.post({ type: 'query', revision: this.revision, id, query });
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
    this.findings.value = undefined;
    this.verdicts.value = [];
    this.arrangement.value = undefined;
    this.highlight.value = NO_CURVES;
  }

  private advanceTo(revision: number): void {
    this.revision = revision;
    this.status.value = { kind: 'computing', phase: 'Updating' };
    this.highlight.value = NO_CURVES;
    for (const { resolve } of this.pending.values()) resolve(undefined);
    this.pending.clear();
  }
}
