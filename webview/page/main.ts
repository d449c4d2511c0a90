// The viewer in a saved web page. scripts/lib/web-page.mjs puts it there, with the elements that it reads.
import { observe } from '../state/observable';
import { Panel } from '../state/panel';
import { layout } from '../ui/layout';
import { PageHost } from './host';
import '../styles';
import '../../media/page.css';

/** Gives the body a class of VS Code's while the browser has that preference. */
function follow(preference: string, className: string): void {
  const query = matchMedia(preference);
  const apply = () => document.body.classList.toggle(className, query.matches);
  query.addEventListener('change', apply);
  apply();
}

follow('(prefers-color-scheme: dark)', 'vscode-dark');
follow('not (prefers-color-scheme: dark)', 'vscode-light');
follow('(prefers-reduced-motion: reduce)', 'vscode-reduce-motion');

const textOf = (id: string) => document.getElementById(id)!.textContent!;
const script = new Blob([JSON.parse(textOf('worker')) as string], { type: 'text/javascript' });
const host = new PageHost(URL.createObjectURL(script), textOf('scenes'), (message) => panel.receive(message));
const panel: Panel = new Panel(host);
const { model } = panel;
document.body.append(layout(panel));
observe([model.picture], () => {
  if (model.picture.value) document.title = `${model.picture.value.title} - Planar Lens`;
});
model.post({ type: 'ready' });
