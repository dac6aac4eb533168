"""The figures: content validity, analyses, COSMIN's aspects, and the appendix of items."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from workbench.actions.evidence.by_item import Evidence, Measured
from workbench.actions.evidence.outdated import Standing
from workbench.actions.evidence.privacy import is_of_very_few, without_file_names, without_individuals
from workbench.actions.ratings.validity import ItemValidity
from workbench.actions.ratings.validity_table import columns_of
from workbench.model.evidence.analyses import SMALLEST_GROUP, Analysis
from workbench.model.phrases import figure, percent
from workbench.model.presentation import Block, Cell, Heading, Paragraph, Table
from workbench.model.strings import counted, listing
from workbench.storage.record import Record

CRITERION_SOURCES = {
    "necessity": ["lawshe", "ayre"],
    "delphi": ["scheibe"],
    "importance": ["juniper"],
    "domain": ["anderson"],
}


def content_validity(record: Record, evidence: Evidence) -> Iterator[Block]:
    results = [result for stage in evidence.stages for result in stage.ratings.values() if result.items]
    if not results:
        return
    yield Heading("Content validity")
    rows: list[list[Cell]] = []
    for result in results:
        indices = [it.i_cvi for id, it in result.items.items() if id in record.replay.pool and it.i_cvi is not None]
        kept = [figure(sum(indices) / len(indices)), figure(indices.count(1) / len(indices))] if indices else ["–", "–"]
        agreement = (
            [figure(result.agreement.fleiss_kappa), figure(result.agreement.gwet_ac1)]
            if result.agreement
            else ["–", "–"]
        )
        raters = len({expert for item in result.items.values() for expert in item.ratings})
        passing = f"{sum(bool(it.passes) for it in result.items.values())} of {len(result.items)}"
        rows.append([result.stage, result.criterion, raters, passing, figure(result.s_cvi_ave), *kept, *agreement])
    header = [
        "Stage",
        "Criterion",
        "Raters",
        "Passing",
        "S-CVI/Ave, all rated",
        "S-CVI/Ave, kept",
        "S-CVI/UA, kept",
        "Fleiss’ kappa",
        "Gwet’s AC1",
    ]
    note = (
        "Kept: the items in the final pool. Kappa (Fleiss, 1971) and AC1 (Gwet, 2008) are over the ratings as "
        "given; kappa is low when nearly all ratings are the same."
    )
    yield Table(header, rows, [2.3, 1.6, 1.1, 1.4, 1.7, 1.7, 1.7, 1.2, 1.2], caption="The panel’s ratings", note=note)
    for result in results:
        if swayed := [id for id, item in result.items.items() if item.swayed_by]:
            yield Paragraph(
                f"In “{result.stage}”, leaving out one expert would change the {result.criterion} verdict of "
                f"{counted(len(swayed), 'item')}: {listing(swayed, 30)}."
            )
        if compared := [item.stable for item in result.items.values() if item.stable is not None]:
            yield Paragraph(
                f"In “{result.stage}”, {sum(compared)} of {len(compared)} items were stable against the round "
                "before (under 15% net change; Scheibe et al., 1975)."
            )


def analyses(evidence: Evidence, anonymous: bool) -> Iterator[Block]:
    for found in evidence.stages:
        for name, analysis in found.analyses.items():
            if anonymous and is_of_very_few(analysis):
                yield Heading(f"{analysis.title} ({found.stage.name})", level=2)
                yield Paragraph(f"It rests on fewer than {SMALLEST_GROUP} respondents, and is not shown.")
                continue
            shown = without_file_names(without_individuals(analysis)) if anonymous else analysis
            yield from _analysis(shown, found.stage.name, found.standings[name])
        if found.notes:
            people = {note.participant: note.participant for note in found.notes}
            if anonymous:
                people |= {name: f"Participant {number}" for number, name in enumerate(filter(None, people), 1)}
            rows = [[note.item, people[note.participant], note.note] for note in found.notes]
            yield Heading(f"Cognitive interviews ({found.stage.name})", level=2)
            yield Table(["Item", "Participant", "Note"], rows, [1, 1.5, 8], caption="Notes from the interviews")


def _analysis(analysis: Analysis, stage: str, standing: Standing) -> Iterator[Block]:
    yield Heading(f"{analysis.title} ({stage}{', outdated' if standing.causes else ''})", level=2)
    files = ", ".join(f"{file.name} (SHA-256 {file.sha256[:12]})" for file in analysis.files)
    yield Paragraph(f"Data: {files}.", small=True)
    if standing.was_scored_otherwise:
        yield Paragraph(f"{standing.notice} The old ones are not printed, since the answers are now scored otherwise.")
        return
    yield from map(Paragraph, standing.notices)
    for block in analysis.blocks:
        yield replace(block, level=3) if isinstance(block, Heading) else block
    warnings = analysis.result.get("warnings")
    if warnings:
        yield Paragraph(f"Cautions. {' '.join(warnings)}", small=True)


def _has_other_answers(analysis: Analysis) -> bool:
    return bool(analysis.result.get("candidates") or analysis.result.get("rare_candidates"))


def cosmin(evidence: Evidence) -> Iterator[Block]:
    def where(*criteria: str, other: Callable[..., object] = lambda _: False, called: str = "") -> str:
        found = [
            (
                it.stage.name,
                [*(f"{name} ratings" for name in criteria if name in it.ratings), *[called] * bool(other(it))],
            )
            for it in evidence.stages
        ]
        return "; ".join(f"{', '.join(kinds)} ({stage})" for stage, kinds in found if kinds) or "No evidence recorded"

    rows = [
        [
            "Relevance",
            where("necessity", "relevance", "delphi", "domain"),
            where(
                "importance",
                other=lambda it: any(a.kind == "endorsement" for a in it.analyses.values()),
                called="endorsement",
            ),
        ],
        [
            "Comprehensiveness",
            where(
                other=lambda it: it.stage.panel and any(d.action == "add" for d in it.stage.decisions),
                called="items added by the panel",
            ),
            where(other=lambda it: any(map(_has_other_answers, it.analyses.values())), called="“other” answers"),
        ],
        [
            "Comprehensibility",
            where("clarity", "simplicity"),
            where(other=lambda it: it.notes, called="cognitive interviews"),
        ],
    ]
    yield Heading("COSMIN’s aspects of content validity")
    note = (
        "This lists the evidence on record, and does not rate its quality. COSMIN (Terwee et al., 2018) asks that "
        "comprehensibility be judged by respondents; experts’ ratings do not stand in for that."
    )
    yield Table(
        ["Aspect", "From professionals", "From respondents"],
        rows,
        [2.4, 5, 4],
        caption="Which aspects have evidence",
        note=note,
    )


def appendix(record: Record, evidence: Evidence) -> Iterator[Block]:
    """The final items with their latest figures.

    A figure on an earlier wording has a dagger, and an override a star.
    """
    latest: dict[str, dict[str, ItemValidity]] = {}
    shares: dict[str, Measured] = {}
    for stage in evidence.stages:
        shares |= {id: found["endorsement"] for id, found in stage.measures.items() if "endorsement" in found}
        for name, result in stage.ratings.items():
            latest.setdefault(name, {}).update(result.items)
    kept = {id for stage in record.stages for it in stage.decisions if it.action == "keep" for id in it.items}
    columns = {name: next(iter(columns_of(name).items())) for name in latest}
    header = [
        "Item",
        "Wording",
        *(f"{name.title()} CVI" if title == "I-CVI" else title for name, (title, _) in columns.items()),
        *["Pilot share"] * bool(shares),
    ]
    rows: list[list[Cell]] = []
    titles = {None: "No domain"} | {it.id: it.title for it in record.design.domains}
    for domain, title in titles.items():
        items = [item for item in record.replay.pool.values() if item.domain == domain]
        rows += [[title]] if items and len(titles) > 1 else []
        for item in items:
            cells = [
                f"{cell(found)}{'†' * found.outdated}" if (found := latest[name].get(item.id)) else "–"
                for name, (_, cell) in columns.items()
            ]
            share = shares.get(item.id)
            rows.append(
                [
                    item.id + "*" * (item.id in kept),
                    item.text,
                    *cells,
                    *[f"{percent(share.value)}{'†' * bool(share.causes)}" if share else "–"] * bool(shares),
                ]
            )
    notes = [
        "* Kept against a rule." * bool(kept & record.replay.pool.keys()),
        "† On an earlier wording or earlier options." * any("†" in str(it) for row in rows for it in row[2:]),
    ]
    yield Table(
        header,
        rows,
        [1.1, 7, *[1.8] * (len(header) - 2)],
        caption="The final items and their evidence",
        note=" ".join(filter(None, notes)),
    )
