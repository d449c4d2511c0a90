import { ChunkAssembler, type HostMessage, type PanelState, type Chunk } from '../src/protocol';
import { Panel } from './state/panel';
import { layout } from './ui/layout';
import './styles';

const panel = new Panel(acquireVsCodeApi<PanelState>());
document.body.append(layout(panel));
const assembler = new ChunkAssembler();
window.addEventListener('message', ({ data }: MessageEvent<HostMessage | Chunk>) => {
  const message = assembler.receive<HostMessage>(data);
  if (message) panel.receive(message);
});
panel.model.post({ type: 'ready' });
