"""Where the built-in templates and examples are: inside the installed wheel, or at the top of the checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).parent
BUILT_IN = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent
TEMPLATES = BUILT_IN / "templates"
