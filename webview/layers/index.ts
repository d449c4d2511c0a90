import type { Layer } from '../draw/layer';
import type { Panel } from '../state/panel';
import { controlsLayer } from './controls';
import { curvesLayer } from './curves';
import { facesLayer } from './faces';
import { findingsLayer } from './findings';
import { gridLabelsLayer, gridLayer } from './grid';
import { lastGoodLayer } from './last-good';
import { marksLayer } from './marks';
import { nearestDoublesLayer } from './nearest-doubles';
import { queryLayer } from './query';
import { cellsLayer, refereePointsLayer } from './referee';
import { changesLayer, chosenFaceLayer, highlightLayer } from './selection';
import { pointerFaceLayer, toolResultLayer } from './tool-result';
import { traceLayer } from './trace';

/** From the bottom up. */
export const LAYERS: ((panel: Panel) => Layer)[] = [
  gridLayer,
  facesLayer,
  highlightLayer,
  toolResultLayer,
  cellsLayer,
  chosenFaceLayer,
  lastGoodLayer,
  changesLayer,
  controlsLayer,
  curvesLayer,
  traceLayer,
  pointerFaceLayer,
  queryLayer,
  nearestDoublesLayer,
  findingsLayer,
  refereePointsLayer,
  gridLabelsLayer,
  marksLayer,
];
