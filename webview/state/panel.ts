import type { HostMessage, PanelMessage, PanelState } from '../../src/protocol';
import type { Point } from '../view/camera';
import type { Hit } from '../view/pick';
import { Cell, watch } from './cell';
import { Model } from './model';
import { createOptions, optionValues, type Options, type OptionValues } from './options';
import { Selection } from './selection';
import { Viewport, type SavedViewport } from './viewport';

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
}

/** All the state of the panel, free of the DOM. Layers, tools and sections watch its cells. */
export class Panel {
  readonly model: Model;
  readonly options: Options;
  readonly viewport: Viewport;
  readonly selection: Selection;
  readonly cursor = new Cell<Cursor | undefined>(undefined);
  readonly hover = new Cell<Hit | undefined>(undefined);
  private readonly memento: Cell<unknown>;
  /** A point from Face at Point, held until there is a current picture to find it in. */
  private readonly probe = new Cell<Point | undefined>(undefined);

  constructor(host: Host) {
    const state = host.getState();
    const saved = state?.view as SavedView | undefined;
    const model = (this.model = new Model((message) => host.postMessage(message)));
    this.memento = new Cell(state?.memento);
    this.options = createOptions(saved?.options);
    this.viewport = new Viewport(model, this.options.flip, saved?.viewport);
    this.selection = new Selection(model);
    if (saved?.point) this.selection.locate(saved.point);

    let viewKey = saved?.viewport.key;
    watch([model.picture], () => {
      const key = model.picture.value?.viewKey ?? viewKey;
      if (key !== viewKey) this.selection.clear();
      viewKey = key;
    });
    watch([this.probe, model.settled], () => this.takeProbe());
    watch([this.memento, this.viewport.projection, this.selection.point, ...Object.values(this.options)], () => {
      const view: SavedView = {
        viewport: this.viewport.saved,
        options: optionValues(this.options),
        point: this.selection.point.value,
      };
      host.setState({ memento: this.memento.value, view });
    });
  }

  receive(message: HostMessage): void {
    if (message.type === 'memento') this.memento.value = message.memento;
    else if (message.type === 'probe') this.probe.value = { x: message.x, y: message.y };
    else this.model.receive(message);
  }

  private takeProbe(): void {
    const point = this.probe.value;
    if (!point || !this.model.settled.value) return;
    this.probe.value = undefined;
    this.options.details.value = true;
    this.viewport.bringIntoView(point);
    this.selection.locate(point);
  }
}
