import type {
  CurveList,
  CurveName,
  FaceDetails,
  FeatureList,
  SideDetails,
  TrapezoidDetails,
  VertexDetails,
} from './details';
import type {
  CrossCheckDetails,
  PointerDetails,
  PointsDetails,
  RayDetails,
  SameFaceDetails,
  StageSteps,
} from './many-faces';
import type {
  ComparisonDetails,
  DecompositionDetails,
  EnvelopeDetails,
  ForestSteps,
  InsertionSteps,
  ZoneDetails,
} from './overlays';
import type { JudgeDetails, LocatePointDetails, OverlayDetails, RelateDetails } from './referee';

export * from './details';
export type * from './many-faces';
export type * from './overlays';
export type * from './referee';

export type QueryResult =
  | VertexDetails
  | { kind: 'curve'; curve: CurveName }
  | { kind: 'edge'; curves: CurveList }
  | FeatureList
  | FaceDetails
  | { kind: 'sides'; page: SideDetails[] }
  | TrapezoidDetails
  | ZoneDetails
  | DecompositionDetails
  | EnvelopeDetails
  | ComparisonDetails
  | InsertionSteps
  | ForestSteps
  | StageSteps
  | PointsDetails
  | PointerDetails
  | RayDetails
  | SameFaceDetails
  | CrossCheckDetails
  | RelateDetails
  | OverlayDetails
  | LocatePointDetails
  | JudgeDetails
  /** The query has no result. `reason` is a whole sentence. */
  | { kind: 'unavailable'; reason: string };

export type ResultOf<Kind extends QueryResult['kind']> = Extract<QueryResult, { kind: Kind }>;
