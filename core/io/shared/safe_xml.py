"""XML from strangers, streamed as small trees. A DTD is refused, and with it every entity."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from typing import IO
from xml.parsers import expat

from ...support.text import tr

_PIECE_BYTES = 2**16
_MOST_ELEMENT_BYTES = 2**24
"""The widest row of a workbook is a tenth of this."""

_MOST_DEPTH = 100


class Node:
    """An element. Tags are without their namespace, and attributes without its prefix."""

    __slots__ = ("attributes", "children", "tag", "text")

    def __init__(self, tag: str, attributes: dict[str, str]) -> None:
        self.tag, self.attributes, self.text = tag, attributes, ""
        self.children: list[Node] = []

    def all(self, tag: str) -> list[Node]:
        return [child for child in self.children if child.tag == tag]

    def text_of(self, tag: str) -> str:
        return next((child.text for child in self.children if child.tag == tag), "")


class _Builder:
    def __init__(self, tags: Collection[str]) -> None:
        self.tags, self.depth, self.has_rested = tags, 0, False
        self.open: list[Node] = []
        self.done: list[Node] = []

    def start(self, name: str, attributes: dict[str, str]) -> None:
        self.depth += 1
        if self.depth > _MOST_DEPTH:
            raise ValueError(tr("its XML is nested too deeply"))
        tag = name.rpartition(":")[2]
        if self.open or tag in self.tags:
            if ":" in "".join(attributes):
                attributes = {key.rpartition(":")[2]: text for key, text in attributes.items()}
            self.open.append(Node(tag, attributes))

    def end(self, _name: str) -> None:
        self.depth -= 1
        if self.open:
            node = self.open.pop()
            (self.open[-1].children if self.open else self.done).append(node)
        if not self.open:
            self.has_rested = True

    def text(self, text: str) -> None:
        if self.open:
            self.open[-1].text += text


def _refuse_dtd(*_declaration: object) -> None:
    raise ValueError(tr("its XML has a DTD, which is not read for safety"))


def elements(
    file: IO[bytes], tags: Collection[str], check: Callable[[], None] = lambda: None
) -> Iterator[Node]:
    """The outermost elements with these tags. `check` is called often, to let the user cancel.

    Raises `ValueError` for XML that is malformed or unsafe.
    """
    builder, parser, pending = _Builder(tags), expat.ParserCreate(), 0
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = builder.start, builder.end
    parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = builder.text, _refuse_dtd
    while True:
        check()
        piece, builder.has_rested = file.read(_PIECE_BYTES), False
        try:
            parser.Parse(piece, not piece)
        except (expat.ExpatError, LookupError) as error:
            raise ValueError(error) from error
        pending = 0 if builder.has_rested else pending + len(piece)
        if pending > _MOST_ELEMENT_BYTES:
            raise ValueError(tr("an element of its XML is impossibly long"))
        yield from builder.done
        builder.done.clear()
        if not piece:
            return
