/** The kinds of finding, from the worst to the mildest. */
export const SEVERITY_OF = {
  'invalid-coordinate': 'error',
  'unclosed-ring': 'error',
  'too-few-points': 'error',
  'self-intersection': 'error',
  'hole-outside-shell': 'error',
  'nested-holes': 'error',
  'nested-shells': 'error',
  'disconnected-interior': 'error',
  'broken-link': 'error',
  'flipped-triangle': 'warning',
  'mesh-crossing': 'warning',
  'float-orientation': 'warning',
  'near-miss': 'warning',
  'rounded-crossing': 'warning',
  'polygon-overlap': 'warning',
  gap: 'warning',
  sliver: 'warning',
  'nearly-collinear': 'warning',
  'zero-length': 'warning',
  duplicate: 'warning',
  overlap: 'info',
  't-junction': 'info',
  crossing: 'info',
} as const;

export type Kind = keyof typeof SEVERITY_OF;
export const KINDS = Object.keys(SEVERITY_OF) as Kind[];
