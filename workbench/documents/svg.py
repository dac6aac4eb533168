"""A small SVG canvas. Text is escaped, and set in the fonts that documents have."""

from html import escape

ACCENT, MUTED, RULE, BAND = "#1f3d5c", "#555555", "#cccccc", "#dfe7ef"


class Canvas:
    def __init__(self, width: float, height: float) -> None:
        self.width, self.height = width, height
        self._parts: list[str] = []

    def add(self, tag: str, content: str = "", /, **attributes: float | str) -> None:
        values = {key.replace("_", "-"): f"{it:.1f}" if isinstance(it, float) else it for key, it in attributes.items()}
        written = " ".join(f'{key}="{value}"' for key, value in values.items())
        self._parts.append(f"<{tag} {written}>{escape(content)}</{tag}>" if content else f"<{tag} {written}/>")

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
