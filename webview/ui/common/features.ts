// The name, index and attributes of a data file's features, for the tooltip and the details.
import { hueOf, type FeatureDetails, type FeatureList, type Picture, type QueryResult } from '../../../src/protocol';
import { swatch } from './curve-names';
import { div, element, span } from './dom';
import { counted } from './format';

export interface FeatureLimits {
  features: number;
  attributes: number;
  characters: number;
}

const WHOLE: FeatureLimits = { features: Infinity, attributes: 500, characters: 10_000 };

export const hasFeatures = ({ shapes }: Picture): boolean => shapes.some(({ feature }) => feature !== undefined);

/** The shapes whose curves a result names. */
export function shapesIn(result: QueryResult, { curves }: Picture): number[] | undefined {
  if (result.kind === 'curve') return [curves.shape[result.curve.curve]];
  if (result.kind !== 'vertex' && result.kind !== 'edge') return undefined;
  return [...new Set(result.curves.named.map(({ curve }) => curves.shape[curve]))];
}

export function featureList({ features, total }: FeatureList, picture: Picture, limits = WHOLE): HTMLElement | false {
  const shown = features.slice(0, limits.features);
  const rest = total > shown.length && div('muted', `and ${counted(total - shown.length, 'more feature')}`);
  return total > 0 && div('features', ...shown.map((feature) => featureCard(feature, picture, limits)), rest);
}

function featureCard({ shape, name, index, attributes }: FeatureDetails, { curves }: Picture, limits: FeatureLimits) {
  const cut = (text: string) => (text.length > limits.characters ? `${text.slice(0, limits.characters)}…` : text);
  const rows = attributes
    .slice(0, limits.attributes)
    .flatMap(([key, text]) => [element('dt', { class: 'muted' }, cut(key)), element('dd', {}, cut(text))]);
  const rest = attributes.length - limits.attributes;
  return div(
    'feature',
    div('curve', swatch(hueOf(curves, shape)), span('feature-name', cut(name)), span('muted', ` feature ${index}`)),
    element('dl', { class: 'attributes' }, ...rows),
    rest > 0 && div('muted', `and ${counted(rest, 'more attribute')}`),
  );
}
