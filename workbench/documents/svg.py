"""A small SVG canvas. Text is escaped, and set in the fonts that documents have."""

from html import escape

ACCENT = "#1f3d5c"
MUTED = "#555555"
RULE = "#cccccc"
BAND = "#dfe7ef"


def _attribute(name: str, value: float | str) -> str:
    svg_name = name.replace("_", "-")
    if isinstance(value, float):
        return f'{svg_name}="{value:.1f}"'
    return f'{svg_name}="{value}"'


class Canvas:
    def __init__(self, width: float, height: float) -> None:
        self.width = width
        self.height = height
        self._parts: list[str] = []

    def add(self, tag: str, content: str = "", /, **attributes: float | str) -> None:
        written = " ".join(_attribute(name, value) for name, value in attributes.items())
        if content:
            self._parts.append(f"<{tag} {written}>{escape(content)}</{tag}>")
        else:
            self._parts.append(f"<{tag} {written}/>")

    def text(
        self, x: float, y: float, text: str, anchor: str = "start", size: float = 12, **looks: float | str
    ) -> None:
        if text:
            self.add("text", text, x=x, y=y, text_anchor=anchor, font_size=size, **looks)

    def line(self, x1: float, y1: float, x2: float, y2: float, stroke: str = MUTED, **looks: float | str) -> None:
        self.add("line", x1=x1, y1=y1, x2=x2, y2=y2, stroke=stroke, **looks)

    def svg(self) -> str:
        size = f'width="{self.width:.0f}" height="{self.height:.0f}" viewBox="0 0 {self.width:.0f} {self.height:.0f}"'
        head = f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="Noto Sans, Arial, sans-serif">'
        return "\n".join([head, '<rect width="100%" height="100%" fill="white"/>', *self._parts, "</svg>\n"])
