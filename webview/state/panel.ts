import type {
  Exportable,
  FindingSummary,
  HostMessage,
  PanelCommand,
  PanelMessage,
  PanelState,
  RefereeRequest,
  VerdictSummary,
} from '../../src/protocol';
import type { Point } from '../view/camera';
import type { Hit } from '../view/pick';
import { curvesOfShape } from '../view/shapes-in-view';
import { Filter } from './filter';
import { Observable, observe } from './observable';
import { reveal } from './fly-to';
import { Model } from './model';
import { createOptions, optionValues, type Options, type OptionValues } from './options';
import { Selection } from './selection';
import { Viewport, type SavedViewport } from './viewport';
import { ActiveTool, initialTool, type SavedTool } from './active-tool';

export interface Host {
  /** It is a saved web page, with no editor behind it. */
  readonly standalone?: boolean;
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
  /** The active tool. Released versions stored it under this key. */
  workbench?: SavedTool;
}

/** All the state of the panel, free of the DOM. Layers, tools and sections observe it. */
export class Panel {
  /** Without an editor, the controls that need one are left out. */
  readonly hasEditor: boolean;
  readonly model: Model;
  readonly options: Options;
  readonly viewport: Viewport;
  readonly selection: Selection;
  readonly activeTool: ActiveTool;
  readonly shapeFilter: Filter;
  readonly findingFilter: Filter;
  /** The first of two points that a tool is being given. */
  readonly anchor = new Observable<Point | undefined>(undefined);
  readonly finding = new Observable<FindingSummary | undefined>(undefined);
  /** Counts the host's requests for a snapshot of the view. */
  readonly snapshots = new Observable(0);
  readonly cursor = new Observable<Cursor | undefined>(undefined);
  readonly hover = new Observable<Hit | undefined>(undefined);
  /** The point at which the cursor last came to rest, in the scene's coordinates. */
  readonly restingAt = new Observable<Point | undefined>(undefined);
  /** The query of the last explanation that has no witness of its own. */
  private explained: unknown;
  private readonly memento: Observable<unknown>;
  /** A command from the host, which waits here until there is a current picture. */
  private readonly command = new Observable<PanelCommand | undefined>(undefined);

  constructor(host: Host) {
    const state = host.getState();
    const saved = state?.view as SavedView | undefined;
    const model = new Model((message) => host.postMessage(message));
    this.model = model;
    this.hasEditor = !host.standalone;
    this.memento = new Observable(state?.memento);
    this.options = createOptions(saved?.options);
    this.viewport = new Viewport(model, this.options.flip, saved?.viewport);
    this.shapeFilter = new Filter(this.viewport.projection);
    this.findingFilter = new Filter(this.viewport.projection);
    this.selection = new Selection(model);
    const activeTool = new ActiveTool(model, saved?.workbench);
    this.activeTool = activeTool;
    if (saved?.point)
      this.selection.locate(saved.point, activeTool.name.value === 'trapezoids' ? 'trapezoid' : 'locate');
    let tool = activeTool.name.value;
    activeTool.name.listeners.add(() => {
      // The selection is kept on switching to the trapezoid tool, where its point names the face to decompose.
      if (tool === 'trapezoids' || activeTool.name.value !== 'trapezoids') this.selection.clear();
      this.anchor.value = undefined;
      tool = activeTool.name.value;
    });

    let flippedByFormat = false;
    let viewKey = saved?.viewport.key;
    observe([model.picture], () => {
      const key = model.picture.value?.viewKey ?? viewKey;
      if (key !== viewKey) {
        this.selection.clear();
        this.shapeFilter.clear();
        this.findingFilter.clear();
        activeTool.select(initialTool(model.picture.value?.shapes ?? []));
        const yDown = !!model.picture.value?.yDown;
        // A flip that the user chose is kept for the next scene. A flip that came from a file's format is not.
        if (yDown || flippedByFormat) this.options.flip.value = yDown;
        flippedByFormat = yDown;
      }
      viewKey = key;
    });
    this.followWitness();
    observe([this.command, model.settled], () => this.runCommand());
    const kept = [this.memento, this.viewport.projection, this.selection.point, activeTool.name, activeTool.query];
    observe([...kept, ...Object.values(this.options)], () => {
      const view: SavedView = {
        viewport: this.viewport.saved,
        options: optionValues(this.options),
        point: this.selection.point.value,
        workbench: activeTool.saved,
      };
      host.setState({ memento: this.memento.value, view });
    });
  }

  receive(message: HostMessage): void {
    if (message.type === 'memento') this.memento.value = message.memento;
    else if (message.type === 'command') this.command.value = message.command;
    else this.model.receive(message);
  }

  /** Selects a shape's text. The view goes to a feature or a shape with no text, and the details describe a feature. */
  showShape(shape: number): void {
    const picture = this.model.picture.value;
    if (!picture || this.model.stale.value) return;
    const { textless, feature } = picture.shapes[shape];
    if (!textless) this.model.reveal({ kind: 'shape', shape });
    if (feature !== undefined) this.selection.choose({ kind: 'features', shapes: [shape] });
    if (textless || feature !== undefined) this.viewport.fitCurves(curvesOfShape(picture.curves, shape));
  }

  /** Shows the answer to a test's call, in the scene that holds its operands. */
  showWhy({ scene, request, witness }: NonNullable<VerdictSummary['why']>): void {
    if (scene !== this.model.picture.value?.scene) this.model.chooseScene(scene);
    this.command.value = { kind: 'explain', request, witness };
  }

  /** Opens the host's Copy or Save menu for the selection and the scene. */
  offerExports(): void {
    const result = this.selection.result.value;
    const point = this.selection.point.value;
    const toolResult = this.activeTool.result.value;
    const toolQuery = this.activeTool.query.value;
    const curves = result?.kind === 'curve' ? [result.curve.curve] : [...this.model.highlight.value];
    const items: Exportable[] = [];
    if (result?.kind === 'face' && point) items.push({ kind: 'face', at: [point.x, point.y] });
    if (toolResult?.kind === 'zone') items.push({ kind: 'zone', query: toolResult.query });
    if (toolResult?.kind === 'overlay' && toolQuery?.kind === 'overlay') items.push(toolQuery);
    if (curves.length > 0) items.push({ kind: 'curves', curves });
    if (!this.model.stale.value) this.model.post({ type: 'export', items: [...items, { kind: 'scene' }] });
  }

  /** Handles Escape, which closes the replay, or else drops a tool's first point, the selection or the tool. */
  escape(): void {
    if (this.activeTool.trace.query.value) this.activeTool.trace.clear();
    else if (this.anchor.value) this.anchor.value = undefined;
    else if (this.selection.query.value) this.selection.clear();
    else this.activeTool.select('faces');
  }

  private askReferee(request: RefereeRequest): void {
    if (request.kind !== 'locatePoint') return this.activeTool.ask(request);
    // A typed point keeps the fill rule that the tool has.
    const before = this.activeTool.query.value;
    this.activeTool.ask({ fill: before?.kind === 'locatePoint' ? before.fill : undefined, ...request });
    if (request.at) this.viewport.bringIntoView({ x: request.at[0], y: request.at[1] });
  }

  private explain({ request, witness }: PanelCommand & { kind: 'explain' }): void {
    if (request) this.activeTool.ask(request);
    else this.activeTool.select('faces');
    if (witness) reveal(this.viewport, witness);
    this.explained = witness ? undefined : this.activeTool.query.value;
  }

  /** Flies to the witness of a judgement or an explanation, once. An edit or a reload moves nothing. */
  private followWitness(): void {
    const { activeTool } = this;
    let answered = activeTool.query.value;
    observe([activeTool.result], () => {
      const [query, result] = [activeTool.query.value, activeTool.result.value];
      if (!result || answered === query) return;
      answered = query;
      const cells = result.kind === 'relate' ? result.lit?.cells : result.kind === 'overlay' ? result.cells : undefined;
      const spot = result.kind === 'judge' ? result.witness : query === this.explained ? cells?.spot : undefined;
      if (spot) reveal(this.viewport, spot);
    });
  }

  private runCommand(): void {
    const command = this.command.value;
    if (!command || !this.model.settled.value) return;
    this.command.value = undefined;
    if (command.kind === 'export') return this.offerExports();
    if (command.kind === 'snapshot') return void this.snapshots.value++;
    this.options.details.value = true;
    if (command.kind === 'tool') return this.activeTool.select(command.tool, command.query);
    if (command.kind === 'referee') return this.askReferee(command.request);
    if (command.kind === 'explain') return this.explain(command);
    if (command.kind === 'decomposeFace') return this.activeTool.decomposeFace(this.selection.point.value);
    this.activeTool.select('faces');
    this.viewport.bringIntoView(command);
    this.selection.locate(command);
  }
}
