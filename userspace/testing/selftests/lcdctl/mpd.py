# SPDX-License-Identifier: GPL-2.0-only
"""As much of MPD as its client mpc needs, on this machine's loopback address."""

import queue
import socketserver
import threading

state = {"title": "", "volume": 0}
changes = queue.Queue()


def change(subsystem, **values):
    state.update(values)
    changes.put(subsystem)


def answer(command):
    if command == "idle":
        return f"changed: {changes.get()}\n"
    return {
        "status": "volume: {volume}\nstate: play\nsong: 0\nplaylistlength: 1\n",
        "getvol": "volume: {volume}\n",
        "currentsong": "file: song.ogg\nTitle: {title}\n",
    }.get(command, "").format(**state)


class Client(socketserver.StreamRequestHandler):
    def handle(self):
        self.wfile.write(b"OK MPD 0.23.5\n")
        ending = "OK\n"
        for line in self.rfile:
            command = line.split()[0].decode()
            if command.endswith("_begin"):
                ending = "list_OK\n" if command == "command_list_ok_begin" else ""
                continue
            if command == "command_list_end":
                ending = "OK\n"
            self.wfile.write((answer(command) + ending).encode())


server = socketserver.ThreadingTCPServer(("127.0.0.1", 6600), Client)
server.daemon_threads = True
threading.Thread(target=server.serve_forever, daemon=True).start()
