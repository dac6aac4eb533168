"""Item Workbench. The public API is the names in __init__.pyi; each is imported when it is first used."""

from types import FunctionType

import lazy_loader

__version__ = "0.1.0"

_import_name, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)


def __getattr__(name: str) -> object:
    member = _import_name(name)
    if isinstance(member, FunctionType):
        from workbench.actions.notebook.arguments import with_natural_arguments

        member = with_natural_arguments(member)
    globals()[name] = member
    return member
