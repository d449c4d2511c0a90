import type { HostMessage, PanelState } from '../src/protocol';
import { Panel } from './state/panel';
import { layout } from './ui/layout';
import '../media/colours.css';
import '../media/panel.css';
import '../media/picture.css';
import '../media/details.css';

const panel = new Panel(acquireVsCodeApi<PanelState>());
document.body.append(layout(panel));
window.addEventListener('message', (event: MessageEvent<HostMessage>) => panel.receive(event.data));
panel.model.post({ type: 'ready' });
