import { languageOf, type Adapter, type Frame, type Language, type Variable } from './port';

const IN_FLIGHT = 8;

export interface RequestOptions {
  signal?: AbortSignal;
  /** The share of the requests known so far that have been answered. */
  progress?(done: number): void;
}

/** The requests about one value in one frame. A few are in flight at once, and none is sent after an abort. */
export class DapClient {
  readonly language: Language | undefined;
  readonly warnings = new Set<string>();
  readonly blocks: string[] = [];
  requests = 0;
  private answered = 0;
  private queued = 0;
  private inFlight = 0;
  private readonly waiting: (() => void)[] = [];

  constructor(
    readonly adapter: Adapter,
    readonly frame: Frame,
    private readonly options: RequestOptions = {},
    /** A preview only opens variables. */
    readonly mayEvaluate = true,
  ) {
    this.language = languageOf(adapter, frame);
  }

  async request<Body>(command: string, args: object): Promise<Body> {
    this.queued++;
    // rdbg refuses a request that comes while it works on another.
    if (this.inFlight < (this.language === 'ruby' ? 1 : IN_FLIGHT)) this.inFlight++;
    else await new Promise<void>((resume) => this.waiting.push(resume));
    try {
      this.options.signal?.throwIfAborted();
      this.requests++;
      const body = await this.adapter.request(command, args);
      this.options.signal?.throwIfAborted();
      this.options.progress?.(++this.answered / this.queued);
      return body as Body;
    } finally {
      const next = this.waiting.pop();
      if (next) next();
      else this.inFlight--;
    }
  }

  async evaluate(expression: string, context = 'watch'): Promise<Variable> {
    const args = { expression, frameId: this.frame.id, context };
    const body = await this.request<Variable & { result: string }>('evaluate', args);
    return { ...body, name: expression, evaluateName: expression, value: body.result };
  }

  async variables(variablesReference: number, page?: { start: number; count: number }): Promise<Variable[]> {
    const args = { variablesReference, ...(page && { filter: 'indexed', ...page }) };
    return (await this.request<{ variables: Variable[] }>('variables', args)).variables ?? [];
  }

  /** For a way that may not work with this adapter: its failure gives undefined, though an abort still throws. */
  async attempt<Result>(work: () => Promise<Result>): Promise<Result | undefined> {
    try {
      return await work();
    } catch {
      this.options.signal?.throwIfAborted();
      return undefined;
    }
  }
}
