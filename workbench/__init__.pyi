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
from .actions.languages import add_language, edit_language, protocols, save_protocol
from .actions.new_bank import new_bank
from .actions.pool import history, items, status
from .actions.ratings import import_ratings, rate, ratings
from .actions.releases import diff, release
from .actions.stages import accept_edits, close_stage, edit_stage, open_stage, reopen_stage
from .actions.translating import adapt, approve, confirm, debrief, review, translate
from .actions.translation_files import export_texts
from .actions.translation_import import import_texts
from .actions.translation_report import translation_report
from .actions.translation_status import check_translation, languages, translation_history, translation_status
from .actions.undo import undo
from .actions.validity import analyse_validity
from .errors import Problem, Refusal
from .model.instrument import Condition, Domain, Form, Item, Option, RespondentField, Scale
from .model.scores import Band, LookupRow, Rescaling, Score
from .model.stages import CvrRule, Member
from .model.translation import Permission, Person, Protocol, Step, Term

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
    "Permission",
    "Person",
    "Problem",
    "Protocol",
    "Refusal",
    "Rescaling",
    "RespondentField",
    "Scale",
    "Score",
    "Step",
    "Term",
    "accept_edits",
    "adapt",
    "add_items",
    "add_language",
    "analyse_validity",
    "approve",
    "check",
    "check_translation",
    "close_stage",
    "configure",
    "confirm",
    "debrief",
    "demo",
    "diff",
    "drop",
    "edit_bank",
    "edit_language",
    "edit_stage",
    "export",
    "export_texts",
    "get_design",
    "history",
    "import_items",
    "import_ratings",
    "import_texts",
    "items",
    "json_schema",
    "keep",
    "languages",
    "list_banks",
    "merge",
    "move",
    "new_bank",
    "open_stage",
    "protocols",
    "rate",
    "ratings",
    "regroup",
    "release",
    "remove_part",
    "reopen_stage",
    "reorder",
    "restore",
    "review",
    "reword",
    "save_part",
    "save_protocol",
    "split",
    "status",
    "translate",
    "translation_history",
    "translation_report",
    "translation_status",
    "undo",
]
