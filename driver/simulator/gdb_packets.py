"""The packets of gdb's remote protocol: `$text#checksum`, each answered by + or -, and a bare ^C."""

import re
import select
import socket

PACKET_SIZE = 0x4000
CONTROL_C = b"\x03"
_PACKET = re.compile(rb"\$([^$#]*)#([0-9A-Fa-f]{2})")


class Disconnected(Exception):
    """The debugger has gone."""


def escaped(data: bytes) -> bytes:
    """Make any bytes fit to be in a packet."""
    return re.sub(rb"[$#}*]", lambda match: bytes([ord("}"), match[0][0] ^ 0x20]), data)


class Connection:
    def __init__(self, link: socket.socket) -> None:
        self.link = link
        self.acknowledges = True
        self._received = b""
        self._last_sent = b""

    def _fill(self) -> None:
        try:
            data = self.link.recv(PACKET_SIZE)
        except OSError:
            data = b""
        if not data:
            raise Disconnected
        self._received = self._received[-2 * PACKET_SIZE :] + data  # what is longer is no packet

    def _write(self, data: bytes) -> None:
        try:
            self.link.sendall(data, socket.MSG_NOSIGNAL)
        except OSError:
            raise Disconnected from None

    def receive(self) -> str:
        while True:
            if self._received.startswith(b"-"):
                self._received = self._received[1:]
                self._write(self._last_sent)
            elif not (packet := _PACKET.search(self._received)):
                self._received = self._received.lstrip(b"+")
                self._fill()
            else:
                self._received = self._received[packet.end() :]
                is_whole = sum(packet[1]) % 256 == int(packet[2], 16)
                if self.acknowledges:
                    self._write(b"+" if is_whole else b"-")
                if is_whole:
                    return packet[1].decode("latin-1")

    def send(self, reply: str | bytes) -> None:
        data = reply.encode() if isinstance(reply, str) else reply
        self._last_sent = b"$%s#%02x" % (data, sum(data) % 256)
        self._write(self._last_sent)

    def take_interruption(self) -> bool:
        """Say, without waiting, whether the debugger has sent ^C since it was last asked."""
        if select.select([self.link], [], [], 0)[0]:
            self._fill()
        has_come = CONTROL_C in self._received
        self._received = self._received.replace(CONTROL_C, b"")
        return has_come
