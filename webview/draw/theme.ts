import { FACE_COLOURS, SHAPE_COLOURS } from '../../src/protocol';
import { Observable } from '../state/observable';

/** The style sheet's colours, in a form that a canvas takes. */
export interface Theme {
  shapes: string[];
  faces: string[];
  background: string;
  foreground: string;
  muted: string;
  grid: string;
  axis: string;
  error: string;
  warning: string;
  /** What only the expected shape of a comparison covers, and what only the actual one does. */
  differences: string[];
  selection: string;
  selectionFill: string;
  font: string;
}

/** VS Code restyles the page in place when the theme changes. */
export function followTheme(): Observable<Theme> {
  const theme = new Observable(readTheme());
  const observer = new MutationObserver(() => {
    const next = readTheme();
    if (JSON.stringify(next) !== JSON.stringify(theme.value)) theme.value = next;
  });
  observer.observe(document.body, { attributeFilter: ['class'] });
  observer.observe(document.documentElement, { attributeFilter: ['style'] });
  return theme;
}

function readTheme(): Theme {
  const style = getComputedStyle(document.body);
  const read = (name: string) => style.getPropertyValue(`--${name}`).trim();
  const series = (name: string, length: number) => Array.from({ length }, (_, i) => read(`${name}-${i}`));
  return {
    shapes: series('shape', SHAPE_COLOURS),
    faces: series('face', FACE_COLOURS),
    background: read('vscode-editor-background'),
    foreground: read('vscode-editor-foreground'),
    muted: read('vscode-descriptionForeground'),
    grid: read('grid'),
    axis: read('axis'),
    error: read('vscode-editorError-foreground'),
    warning: read('vscode-editorWarning-foreground'),
    differences: [read('expected'), read('actual')],
    selection: read('selection'),
    selectionFill: read('selection-fill'),
    font: `11px ${read('vscode-font-family')}`,
  };
}
