"""The columns of a large CSV whose cells hold one character at most, as most answers do, read without a parser."""

import numpy as np
from numpy.typing import NDArray

Factorised = tuple[NDArray[np.integer], list[str]]  # for each row, which of the distinct texts it has


def narrow_columns(content: bytes, separator: str, width: int, skipped_lines: int) -> dict[int, Factorised]:
    """By position. There are none unless every line has `width` cells and nothing is quoted."""
    lines = content.replace(b"\r\n", b"\n").split(b"\n", skipped_lines)
    body = lines[-1]
    if not body.endswith(b"\n"):
        body += b"\n"
    if b'"' in body or any(b"\r" in line or line.count(b'"') % 2 for line in lines) or not separator.isascii():
        return {}
    data = np.frombuffer(body, np.uint8)
    is_end = (data == ord(separator)) | (data == ord("\n"))
    ends = np.flatnonzero(is_end)
    if len(ends) != body.count(b"\n") * width or (data[ends[width - 1 :: width]] != ord("\n")).any():
        return {}
    # Each cell's last byte, or 0 if it is empty; and whether a byte of the cell comes before that.
    inside = np.roll(~is_end, 1)
    last = (np.roll(data, 1) * inside).take(ends).reshape(-1, width)
    longer = (inside & np.roll(inside, 1)).take(ends).reshape(-1, width).any(axis=0)
    found: dict[int, Factorised] = {}
    for index, column in enumerate(np.ascontiguousarray(last.T)):
        if not longer[index]:
            present = np.bincount(column, minlength=256) > 0
            texts = [chr(code) if code else "" for code in np.flatnonzero(present)]
            code_of_byte = (np.cumsum(present) - 1).astype(np.int16)
            found[index] = (code_of_byte.take(column), texts)
    return found
