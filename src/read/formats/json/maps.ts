import type { Draft } from '../../../model/draft';
import type { Span } from '../../../model/scene';
import type { RecordValue } from '../../../model/value';
import { standsAlone } from '../../../recognise';
import type { Source } from '../../source';
import type { Found } from '../found';
import type { Attributes } from '../maps/feature';
import { Omissions } from '../omissions';
import { esriFeatureOf, gridOfSet, isFeatureSet, readEsriFeature, type EsriFeature } from './esri';
import { isTopology, readTopology } from './topojson';
import { attributesOf, fieldOf } from './values';

const ESRI_MARK = /"(?:spatialReference"|esriGeometry)/;

/** Whether a text has TopoJSON or Esri JSON in it, whose parts mean nothing on their own. */
export const holdsMap = (json: string) => /"type"\s*:\s*"Topology"/.test(json) || ESRI_MARK.test(json);

/** Takes TopoJSON and Esri JSON out of a text as it is parsed, and notes the attributes of GeoJSON's features. */
export class MapRecords {
  /** What was taken, in order. */
  readonly taken: Span[] = [];
  private readonly topologies: RecordValue[] = [];
  private readonly esri: EsriFeature[] = [];
  private readonly features: (Span & { attributes: Attributes })[] = [];
  private readonly isMarked: boolean;

  constructor(
    private readonly source: Source,
    json: string,
  ) {
    this.isMarked = ESRI_MARK.test(json);
  }

  /** Sees each record after those within it, and returns whether it takes it. */
  readonly take = (record: RecordValue, key: string): boolean => {
    const { start, end } = record;
    if (standsAlone(record)) {
      this.features.push({ start, end, attributes: attributesOf(this.source.text, fieldOf(record, 'properties')) });
      return false;
    }
    if (isTopology(record)) this.topologies.push(record);
    else if (this.isMarked && isFeatureSet(record)) {
      const grid = gridOfSet(record);
      for (let i = this.esri.length - 1; i >= 0 && this.esri[i].record.start > start; i--) this.esri[i].grid = grid;
    } else {
      const feature = esriFeatureOf(record, key, this.isMarked);
      if (!feature) return false;
      this.esri.push(feature);
    }
    while (this.taken.length > 0 && this.taken.at(-1)!.start > start) this.taken.pop();
    this.taken.push({ start, end });
    return true;
  };

  read(): Found {
    const { text } = this.source;
    const omissions = new Omissions();
    const maps = this.topologies.map((topology) => readTopology(text, topology, omissions.note));
    const features = this.esri.flatMap((feature, index) => readEsriFeature(text, feature, index, omissions.note));
    omissions.report(this.source.warn);
    return {
      shapes: maps.flatMap(({ shapes }) => shapes).concat(features),
      regions: maps.flatMap(({ regions }) => regions),
    };
  }

  /** Gives each shape within a feature of GeoJSON its index and attributes. */
  describe(shapes: Draft[]): void {
    const { features } = this;
    let index = 0;
    for (const shape of features.length > 0 ? shapes.toSorted((a, b) => a.span.start - b.span.start) : []) {
      while (index < features.length && features[index].end <= shape.span.start) index++;
      if (features[index]?.start <= shape.span.start) shape.feature = { index, attributes: features[index].attributes };
    }
  }
}
