"""python kernel_adapter.py CELL: a real Jupyter kernel's debugger on the standard streams, as notebooks connect it."""
import json
import sys
from queue import Empty

from jupyter_client import KernelManager
from select import select

code = open(sys.argv[1]).read()
manager = KernelManager(transport='ipc')
manager.start_kernel(stdout=sys.stderr, stdin=None)
kernel = manager.client()
kernel.start_channels()
kernel.wait_for_ready(60)
requests = open(0, 'rb', buffering=0)


def send(message):
    body = json.dumps(message).encode()
    sys.stdout.buffer.write(b'Content-Length: %d\r\n\r\n%s' % (len(body), body))
    sys.stdout.flush()


def ask(request):
    kernel.control_channel.send(kernel.session.msg('debug_request', request))
    return kernel.get_control_msg(timeout=60)['content']


def receive():
    size = int(requests.readline().split(b':')[1])
    requests.readline()
    body = b''
    while len(body) < size:
        body += requests.read(size - len(body))
    return json.loads(body)


try:
    while True:
        if select([requests], [], [], 0.01)[0]:
            request = receive()
            command = request['command']
            if command == 'disconnect':
                break
            if command == 'launch':
                request.update(command='attach', arguments={})
            if command == 'setBreakpoints':
                dumped = ask({'seq': 10 ** 6, 'type': 'request', 'command': 'dumpCell', 'arguments': {'code': code}})
                request['arguments']['source'] = {'path': dumped['body']['sourcePath']}
            send(dict(ask(request), request_seq=request['seq']))
            if command == 'configurationDone':
                kernel.execute(code)
        try:
            while True:
                message = kernel.get_iopub_msg(timeout=0)
                if message['msg_type'] == 'debug_event':
                    send(message['content'])
        except Empty:
            pass
finally:
    manager.shutdown_kernel(now=True)
send({'type': 'response', 'request_seq': request['seq'], 'success': True})
