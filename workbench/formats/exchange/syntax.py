"""Scoring syntax for R and SPSS, over a file with the codebook's columns."""

import textwrap
from collections.abc import Sequence

from workbench.formats.exchange.formulas import Dialect, formulas
from workbench.formats.exchange.outline import Edition, Naming, Outline, Question, Written
from workbench.tables.vocabulary import PRINTED_AS, number_in

_SPSS_WORDS = frozenset(("id", "all", "and", "by", "eq", "ge", "gt", "le", "lt", "ne", "not", "or", "to", "with"))
# The codebook and the data-entry workbook use these names too.
DATA_NAMING = Naming("[^A-Za-z0-9_.]", 56, r"[\w.-]+", reserved=_SPSS_WORDS)


class _R(Dialect):
    AND, OR, EQUALS, NOTHING, SKIPS_BY_ITSELF = "&", "|", "==", "NA", False

    def chosen(self, question: Question, code: str) -> str:
        return f'has(d${question.name}, "{code}")' if question.kind == "several" else f'd${question.name} %in% "{code}"'

    def blank(self, question: Question) -> str:
        return f"is.na(d${question.name})"

    def value(self, name: str) -> str:
        return f"as.numeric(d${name})"

    def when(self, condition: str, then: str, otherwise: str) -> str:
        return f"ifelse({condition}, {then}, {otherwise})"

    def any_of(self, conditions: Sequence[str]) -> str:
        return super().any_of(conditions) if conditions else "logical(nrow(d))"


class _Spss(Dialect):
    AND, OR, NOTHING, SKIPS_BY_ITSELF = "AND", "OR", "$SYSMIS", False

    def chosen(self, question: Question, code: str) -> str:
        if question.kind == "several":
            return f"INDEX(CONCAT(' ', {question.name}, ' '), ' {code} ') > 0"
        return f"SUM(0, {question.name} = {code}) > 0" if is_numeric(question) else f"{question.name} = '{code}'"

    def blank(self, question: Question) -> str:
        return f"MISSING({question.name})" if is_numeric(question) else f"{question.name} = ''"

    def value(self, name: str) -> str:
        return name

    def when(self, condition: str, then: str, otherwise: str) -> str:
        """SPSS has no conditional function, but there 0 times a missing value is 0."""
        if (then, otherwise) in (("1", "0"), ("0", "1")):
            return f"({condition})" if then == "1" else f"(1 - ({condition}))"
        if then == "0":
            return f"((1 - ({condition})) * ({otherwise}))"
        return (
            f"(({condition}) * ({then}) + (1 - ({condition})) * ({otherwise}))"
            if otherwise != "0"
            else f"(({condition}) * ({then}))"
        )


def is_numeric(question: Question) -> bool:
    return question.kind == "number" or (
        question.kind == "choice"
        and all(it.code.isascii() and number_in(it.code) is not None for it in question.choices)
    )


def _wrapped(line: str, after: str) -> str:
    """SPSS needs short lines, and takes one that starts with * for a comment and with + or - for a new command."""
    return after.join(
        textwrap.wrap(
            line.replace(" - ", "\0-\0")
            .replace(" +", "\0+")
            .replace(" *", "\0*")
            .replace("' ", "'\0")
            .replace(" '", "\0'"),
            110,
            break_long_words=False,
            break_on_hyphens=False,
        )
    ).replace("\0", " ")


def _lost(outline: Outline) -> list[str]:
    return [it for it in outline.lost_marks_and_bands() if "bands" in it] + ["The bank has no scores."] * (
        not outline.instrument.scores
    )


def write_r(edition: Edition) -> Written:
    outline = Outline(edition, DATA_NAMING)
    made = list(formulas(outline, _R()))
    asked = [it for it in outline.questions.values() if it.variable and it.kind not in ("text", "date")]
    codes = [
        f"""  {it.name} = c({", ".join(f'"{choice.code}"' for choice in it.choices)})"""
        for it in asked
        if it.kind == "choice"
    ]
    names = ", ".join(f'"{it.name}"' for it in asked)
    kept = ", ".join(f'"{it.name}"' for it in made if not it.hidden or it.label.endswith("answered"))
    lines = [
        f"# Scoring for {' '.join(edition.label.split())}",
        '# Use: score_answers(read.csv("answers.csv", colClasses = "character", check.names = FALSE))',
        "",
        "answer_codes <- list(",
        ",\n".join(codes),
        ")",
        "",
        "score_answers <- function(d) {",
        f'  d <- d[!d[[1]] %in% "{PRINTED_AS}", , drop = FALSE]  # the data-entry workbook\'s row of wordings',
        '  has <- function(x, code) grepl(paste0(" ", code, " "), paste0(" ", x, " "), fixed = TRUE)',
        "  " + _wrapped(f"for (name in c({names})) {{", "\n    "),
        '    if (!name %in% names(d)) stop("There is no column ", name)',
        "    d[[name]] <- trimws(as.character(d[[name]]))",
        '    d[[name]][d[[name]] %in% ""] <- NA',
        "    odd <- setdiff(d[[name]], c(answer_codes[[name]], NA))",
        '    if (name %in% names(answer_codes) && length(odd)) stop(odd[1], " is not an answer to ", name)',
        "  }",
        *("  " + _wrapped(f"d${it.name} <- ({it.expression})", "\n    ") for it in made),
        "  " + _wrapped(f"d[c({kept})]", "\n    "),
        "}",
    ]
    return outline.written("\n".join([*lines, ""]).encode(), _lost(outline))


def write_spss(edition: Edition) -> Written:
    outline, language = Outline(edition, DATA_NAMING), next(iter(edition.languages))

    def quoted(text: str, most: int) -> str:
        return "'" + " ".join(text.split()).encode()[:most].decode(errors="ignore").replace("'", "''") + "'"

    lines = [
        "* Encoding: UTF-8.",
        f"* Scoring for {' '.join(edition.label.split())}.",
        "* Codes that are not numbers must be in string variables.",
        "* Delete the data-entry workbook's second row, with the wordings, before you open it in SPSS.",
        "",
    ]
    for question in (it for it in outline.questions.values() if it.variable):
        lines.append(f"VARIABLE LABELS {question.name} {quoted(question.label(language), 160)}.")
        labels = [
            f"  {it.code if is_numeric(question) else quoted(it.code, 99)} {quoted(it.label[language], 100)}"
            for it in question.choices
        ]
        lines += ["\n".join([f"VALUE LABELS {question.name}", *labels]) + "."] * (question.kind == "choice")
    for formula in formulas(outline, _Spss()):
        for number, term in enumerate(formula.terms):
            so_far = f"{formula.name} + " if number else ""
            lines.append(_wrapped(f"COMPUTE {formula.name} = {so_far}{term}.", "\n  "))
        lines.append(f"VARIABLE LABELS {formula.name} {quoted(formula.label, 160)}.")
    return outline.written("\n".join([*lines, "EXECUTE.", ""]).encode("utf-8-sig"), _lost(outline))
