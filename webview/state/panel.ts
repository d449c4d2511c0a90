import type { Exportable, FindingSummary, HostMessage, Order, PanelMessage, PanelState } from '../../src/protocol';
import type { Point } from '../view/camera';
import type { Hit } from '../view/pick';
import { Cell, watch } from './observable';
import { Model } from './model';
import { createOptions, optionValues, type Options, type OptionValues } from './options';
import { Selection } from './selection';
import { Viewport, type SavedViewport } from './viewport';
import { Workbench, type SavedWorkbench } from './active-tool';

export interface Host {
  postMessage(message: PanelMessage): void;
  getState(): PanelState | undefined;
  setState(state: PanelState): void;
}

/** The pointer, or the crosshair that stands in for it while the keyboard is used. In pixels. */
export interface Cursor extends Point {
  keyboard: boolean;
}

interface SavedView {
  viewport: SavedViewport;
  options: OptionValues;
  point: Point | undefined;
  workbench?: SavedWorkbench;
}

/** All the state of the panel, free of the DOM. Layers, tools and sections watch its cells. */
export class Panel {
  readonly model: Model;
  readonly options: Options;
  readonly viewport: Viewport;
  readonly selection: Selection;
  readonly workbench: Workbench;
  /** The first of two points that a tool is being given. */
  readonly anchor = new Cell<Point | undefined>(undefined);
  readonly finding = new Cell<FindingSummary | undefined>(undefined);
  /** Counts the host's wishes for a picture of the view. */
  readonly snapshots = new Cell(0);
  readonly cursor = new Cell<Cursor | undefined>(undefined);
  readonly hover = new Cell<Hit | undefined>(undefined);
  private readonly memento: Cell<unknown>;
  /** From a command, held until there is a current picture. */
  private readonly order = new Cell<Order | undefined>(undefined);

  constructor(host: Host) {
    const state = host.getState();
    const saved = state?.view as SavedView | undefined;
    const model = (this.model = new Model((message) => host.postMessage(message)));
    this.memento = new Cell(state?.memento);
    this.options = createOptions(saved?.options);
    this.viewport = new Viewport(model, this.options.flip, saved?.viewport);
    this.selection = new Selection(model);
    const workbench = (this.workbench = new Workbench(model, saved?.workbench));
    if (saved?.point)
      this.selection.locate(saved.point, workbench.tool.value === 'trapezoids' ? 'trapezoid' : 'locate');
    let tool = workbench.tool.value;
    workbench.tool.watchers.add(() => {
      // A chosen point still names the face to decompose; it goes when that tool does.
      if (tool === 'trapezoids' || workbench.tool.value !== 'trapezoids') this.selection.clear();
      this.anchor.value = undefined;
      tool = workbench.tool.value;
    });

    let flippedByFormat = false;
    let viewKey = saved?.viewport.key;
    watch([model.picture], () => {
      const key = model.picture.value?.viewKey ?? viewKey;
      if (key !== viewKey) {
        this.selection.clear();
        const names = model.picture.value?.shapes.map(({ name }) => name);
        workbench.take(String(names) === 'expected,actual' ? 'compare' : 'faces');
        const yDown = !!model.picture.value?.yDown;
        // A flip that the user chose outlasts a change of scene; one that a format asked for does not.
        if (yDown || flippedByFormat) this.options.flip.value = yDown;
        flippedByFormat = yDown;
      }
      viewKey = key;
    });
    watch([this.order, model.settled], () => this.obey());
    const kept = [
      this.memento,
      this.viewport.projection,
      this.selection.point,
      workbench.tool,
      workbench.study.question,
    ];
    watch([...kept, ...Object.values(this.options)], () => {
      const view: SavedView = {
        viewport: this.viewport.saved,
        options: optionValues(this.options),
        point: this.selection.point.value,
        workbench: workbench.saved,
      };
      host.setState({ memento: this.memento.value, view });
    });
  }

  receive(message: HostMessage): void {
    if (message.type === 'memento') this.memento.value = message.memento;
    else if (message.type === 'order') this.order.value = message.order;
    else this.model.receive(message);
  }

  /** Has the host offer what is picked, and the scene, for copying or saving. */
  offerExports(): void {
    const [answer, point, study] = [
      this.selection.answer.value,
      this.selection.point.value,
      this.workbench.study.answer.value,
    ];
    const curves = answer?.kind === 'curve' ? [answer.curve.curve] : [...this.model.highlight.value];
    const subjects: Exportable[] = [];
    if (answer?.kind === 'face' && point) subjects.push({ kind: 'face', at: [point.x, point.y] });
    if (study?.kind === 'zone') subjects.push({ kind: 'zone', query: study.query });
    if (curves.length > 0) subjects.push({ kind: 'curves', curves });
    if (!this.model.stale.value) this.model.post({ type: 'export', subjects: [...subjects, { kind: 'scene' }] });
  }

  /** Undoes the latest kind of choice that still stands. */
  escape(): void {
    if (this.workbench.trace.question.value) this.workbench.trace.clear();
    else if (this.anchor.value) this.anchor.value = undefined;
    else if (this.selection.question.value) this.selection.clear();
    else this.workbench.take('faces');
  }

  private obey(): void {
    const order = this.order.value;
    if (!order || !this.model.settled.value) return;
    this.order.value = undefined;
    if (order.kind === 'export') return this.offerExports();
    if (order.kind === 'snapshot') return void this.snapshots.value++;
    this.options.details.value = true;
    if (order.kind === 'tool') return this.workbench.take(order.tool, order.study);
    if (order.kind === 'decomposeFace') return this.workbench.decomposeFace(this.selection.point.value);
    this.workbench.take('faces');
    this.viewport.bringIntoView(order);
    this.selection.locate(order);
  }
}
