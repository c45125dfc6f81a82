"""A report as one HTML file that needs nothing else. Every text that goes in is escaped.

The markup keeps to what the old WebKit of some QGIS builds can show.
"""

from __future__ import annotations

import base64
import io
import re
from collections.abc import Iterable, Sequence
from html import escape
from typing import TYPE_CHECKING, Literal, NamedTuple

from ..support.findings import AGREEMENT, UNTOLD
from ..support.text import tr
from ..support.verdict import Verdict
from ..version import VERSION

if TYPE_CHECKING:
    from matplotlib.figure import Figure

CREDIT = "data_credit"
_DPI = 144
_SCREEN_DPI = 96
_DATE = re.compile(r"\d{4}-\d\d-\d\d \d\d:\d\d")
_STYLE = """
body { font: 15px/1.5 "Segoe UI", Helvetica, Arial, sans-serif; color: #1d2733; background: #fff;
  max-width: 900px; margin: 24px auto; padding: 0 16px; }
h1 { font-size: 24px; margin: 0 0 12px; }
h2 { font-size: 18px; margin: 32px 0 8px; border-bottom: 1px solid #d5dce3; }
.verdict { background: #eaf3fb; border-left: 5px solid #1f6fb2; padding: 4px 16px; }
.verdict p { margin: 8px 0; }
.verdict .first { font-size: 18px; font-weight: bold; }
.findings { border-left: 5px solid; padding: 4px 16px; margin-bottom: 12px; }
.findings p { margin: 8px 0; }
.findings .first { font-size: 20px; font-weight: bold; }
.remedy { font-style: italic; }
.findings.none { background: #e9f6ee; border-color: #1e7d46; }
.findings.unchecked { background: #f0f2f5; border-color: #8c98a5; }
.findings.doubt { background: #fff5e0; border-color: #d98200; }
.findings.fault { background: #fdeaea; border-color: #c00000; }
.fault > .first, p.fault { color: #c00000; }
ul { margin: 0; }
li { margin: 4px 0; font-size: 14px; }
.note, .footer { color: #566372; font-size: 13px; }
.footer { margin-top: 40px; }
.scroll { overflow-x: auto; }
table { border-collapse: collapse; margin: 8px 0; font-size: 14px; }
th, td { padding: 3px 10px; text-align: right; border-bottom: 1px solid #e4e9ee; }
th { vertical-align: bottom; border-bottom: 2px solid #b8c3ce; }
th { max-width: 90px; }
.text { text-align: left; max-width: none; }
.marked td { background: #eaf3fb; font-weight: bold; }
time { white-space: nowrap; }
img { max-width: 100%; }
"""


class Number(str):
    """A number as it is to be shown; tables align these to the right."""


def number(value: float | None, style: str = ".3g") -> Number:
    """Spell a number by a format such as ".2f" or ".0%"; an unknown one is a dash."""
    if value is None or value != value:
        return Number("\N{EN DASH}")
    text = format(value, style)
    return Number(text.lstrip("-") if not text.strip("-0.%") else text)


class Text(NamedTuple):
    kind: Literal["heading", "note", "bullet"]
    text: str


class PageTable(NamedTuple):
    """A table, in which the row `marked` stands out."""

    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    marked: int | None


class Plot(NamedTuple):
    png: bytes
    inches: tuple[float, float]
    caption: str


class Page:
    """Starts with what was `found` of the inputs, and then the `verdict` on the subject itself.

    The first sentence of each stands out. Add the rest in reading order. A print layout can be made
    of the `blocks` too.
    """

    def __init__(self, title: str, verdict: Sequence[str], found: Verdict | None = None) -> None:
        self.title, self.found = title, found
        self.verdict = list(verdict)
        self.blocks: list[Text | PageTable | Plot] = []
        self.dpi = _DPI

    def heading(self, text: str) -> None:
        self.blocks.append(Text("heading", text))

    def note(self, text: str) -> None:
        """A paragraph in small print, to say how to read what is above it."""
        self.blocks.append(Text("note", text))

    def bullets(self, texts: Iterable[str]) -> None:
        self.blocks += [Text("bullet", text) for text in texts]

    def table(
        self,
        header: Sequence[str],
        rows: Iterable[Sequence[str]],
        marked: int | None = None,
        most: int = 60,
    ) -> None:
        """A table of its first `most` rows."""
        if every := list(rows):
            self.blocks.append(PageTable(header, every[:most], marked))
        if len(every) > most:
            self.note(tr("The first {most} of {count} rows.").format(most=most, count=len(every)))

    def figure(self, figure: Figure, caption: str) -> None:
        picture = io.BytesIO()
        figure.savefig(picture, format="png", dpi=self.dpi, facecolor="white")
        inches = figure.get_figwidth(), figure.get_figheight()
        self.blocks.append(Plot(picture.getvalue(), inches, caption))
        self.note(caption)

    @property
    def credits(self) -> list[str]:
        """What the data's licences ask every report to say."""
        findings = self.found.findings if self.found else []
        return [one.message for one in findings if one.code == CREDIT]

    def _findings(self) -> str:
        if (found := self.found) is None:
            return ""
        lines = [f'<p class="first">{escape(found.headline)}</p>']
        for one in found.alarms:
            label, kind = escape(one.severity.label), one.severity.value
            lines.append(f'<p class="{kind}"><strong>{label}:</strong> {escape(one.message)}</p>')
            lines += [f'<p class="remedy">{escape(one.remedy)}</p>'] * bool(one.remedy)
        summing_up = (one for one in found.findings if one.code in (AGREEMENT, UNTOLD))
        lines += [f"<p>{escape(str(one))}</p>" for one in summing_up]
        return f'<div class="findings {found.word}">{"".join(lines)}</div>'

    def _verdict(self) -> str:
        if not self.verdict:
            return ""
        first, *rest = (_DATE.sub(r"<time>\g<0></time>", escape(text)) for text in self.verdict)
        stands_out = "" if self.found and self.found.alarms else ' class="first"'
        lines = f"<p{stands_out}>{first}</p>" + "".join(f"<p>{text}</p>" for text in rest)
        return f'<div class="verdict">{lines}</div>'

    def html(self) -> str:
        return "\n".join(
            [
                '<!DOCTYPE html>\n<html><head><meta charset="utf-8">',
                '<meta name="viewport" content="width=device-width, initial-scale=1">',
                f"<title>{escape(self.title)}</title><style>{_STYLE}</style></head><body>",
                f"<h1>{escape(self.title)}</h1>\n{self._findings()}{self._verdict()}",
                *map(_html, self.blocks),
                *(f'<p class="note">{escape(text)}</p>' for text in self.credits),
                f'<p class="footer">Areal Rain {VERSION}</p>\n</body></html>\n',
            ]
        )


def _html(block: Text | PageTable | Plot) -> str:
    if isinstance(block, Text):
        tags = {"heading": "<h2>{}</h2>", "note": '<p class="note">{}</p>'}
        return tags.get(block.kind, "<ul><li>{}</li></ul>").format(escape(block.text))
    if isinstance(block, Plot):
        source = "data:image/png;base64," + base64.b64encode(block.png).decode()
        width = round(block.inches[0] * _SCREEN_DPI)
        return f'<p><img width="{width}" alt="{escape(block.caption)}" src="{source}"></p>'
    kinds = ["" if isinstance(cell, Number) else ' class="text"' for cell in block.rows[0]]

    def line(tag: str, cells: Sequence[str], marked: bool = False) -> str:
        inner = "".join(f"<{tag}{k}>{escape(c)}</{tag}>" for k, c in zip(kinds, cells))
        return f'<tr class="marked">{inner}</tr>' if marked else f"<tr>{inner}</tr>"

    body = [line("td", row, n == block.marked) for n, row in enumerate(block.rows)]
    lines = "\n".join([line("th", block.header), *body])
    return f'<div class="scroll"><table>\n{lines}\n</table></div>'
