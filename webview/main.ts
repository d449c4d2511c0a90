import { Unpacker, type HostMessage, type PanelState, type Parcel } from '../src/protocol';
import { Panel } from './state/panel';
import { layout } from './ui/layout';
import '../media/colours.css';
import '../media/panel.css';
import '../media/picture.css';
import '../media/details.css';

const panel = new Panel(acquireVsCodeApi<PanelState>());
document.body.append(layout(panel));
const unpacker = new Unpacker();
window.addEventListener('message', ({ data }: MessageEvent<HostMessage | Parcel>) => {
  const message = unpacker.take<HostMessage>(data);
  if (message) panel.receive(message);
});
panel.model.post({ type: 'ready' });
