"""HTML through Jinja, sandboxed and escaping, since a workspace may come from someone else."""

from pathlib import Path
from typing import Any

from workbench.documents.templates import template_text
from workbench.errors import Refusal


def render_html(template: str, data: dict[str, Any], workspace: Path) -> bytes:
    from jinja2 import StrictUndefined, TemplateError
    from jinja2.sandbox import ImmutableSandboxedEnvironment

    environment = ImmutableSandboxedEnvironment(
        autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True, keep_trailing_newline=True
    )
    try:
        return environment.from_string(template_text(template, workspace)).render(data).encode()
    except (TemplateError, TypeError, ValueError, ArithmeticError, RecursionError) as error:
        line = f", line {error.lineno}" if hasattr(error, "lineno") else ""
        message = f"The template fails: {error}. Mend it, or delete it to use the built-in one."
        raise Refusal(message, f"templates/{template}{line}") from None
