/** The `dxf` package has no types. This is the part of it that is used. */
declare module 'dxf/lib/handlers/entities.js' {
  export interface Position {
    x?: number;
    y?: number;
    z?: number;
    bulge?: number;
  }

  /** Each type of entity has some of these. */
  export interface Fields extends Position {
    start?: Position;
    end?: Position;
    vertices?: Position[];
    corners?: Position[];
    closed?: boolean;
    polygonMesh?: boolean;
    polyfaceMesh?: boolean;
    r?: number;
    startAngle?: number;
    endAngle?: number;
    majorX?: number;
    majorY?: number;
    majorZ?: number;
    axisRatio?: number;
    degree?: number;
    controlPoints?: Position[];
    knots?: number[];
    weights?: number[];
    block?: string;
    scaleX?: number;
    scaleY?: number;
    rotation?: number;
    columnCount?: number;
    rowCount?: number;
    columnSpacing?: number;
    rowSpacing?: number;
    extrusionX?: number;
    extrusionY?: number;
    extrusionZ?: number;
  }

  type Decode = (groups: [code: number, value: string | number][]) => Fields[];

  /** Compiled to CommonJS, so some loaders give the module and others its default. */
  const decode: Decode | { default: Decode };
  export default decode;
}
