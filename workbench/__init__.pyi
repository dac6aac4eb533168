from .actions.bank import Bank, Outcome, list_banks
from .actions.check import check
from .actions.decisions import (
    add_items,
    configure,
    drop,
    import_items,
    keep,
    merge,
    move,
    regroup,
    reorder,
    restore,
    reword,
    split,
)
from .actions.demo import demo
from .actions.design import edit_bank, get_design, remove_part, save_part
from .actions.exports import export, json_schema
from .actions.new_bank import new_bank
from .actions.pool import history, items, status
from .actions.ratings import import_ratings, rate, ratings
from .actions.releases import diff, release
from .actions.stages import accept_edits, close_stage, edit_stage, open_stage, reopen_stage
from .actions.undo import undo
from .actions.validity import analyse_validity
from .errors import Problem, Refusal
from .model.instrument import Condition, Domain, Form, Item, Option, RespondentField, Scale
from .model.scores import Band, LookupRow, Rescaling, Score
from .model.stages import CvrRule, Member

__all__ = [
    "Band",
    "Bank",
    "Condition",
    "CvrRule",
    "Domain",
    "Form",
    "Item",
    "LookupRow",
    "Member",
    "Option",
    "Outcome",
    "Problem",
    "Refusal",
    "Rescaling",
    "RespondentField",
    "Scale",
    "Score",
    "accept_edits",
    "add_items",
    "analyse_validity",
    "check",
    "close_stage",
    "configure",
    "demo",
    "diff",
    "drop",
    "edit_bank",
    "edit_stage",
    "export",
    "get_design",
    "history",
    "import_items",
    "import_ratings",
    "items",
    "json_schema",
    "keep",
    "list_banks",
    "merge",
    "move",
    "new_bank",
    "open_stage",
    "rate",
    "ratings",
    "regroup",
    "release",
    "remove_part",
    "reopen_stage",
    "reorder",
    "restore",
    "reword",
    "save_part",
    "split",
    "status",
    "undo",
]
