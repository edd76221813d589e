"""Suggests the class and sizes: the guide's where they pass, or else the next that do."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial

from calc.assignments.ribbed_slab import flange
from calc.assignments.ribbed_slab.further import check_sections
from calc.assignments.ribbed_slab.further.cover import check_cover
from calc.assignments.ribbed_slab.geometry import CROSS_A, HEIGHT, RIB_A, RIB_BOTTOM
from calc.assignments.ribbed_slab.materials import CONCRETE
from calc.assignments.ribbed_slab.model import Design, Task
from calc.assignments.ribbed_slab.proposal import GUIDE_SIZES, Proposal
from calc.assignments.ribbed_slab.rib import design_rib
from calc.assignments.ribbed_slab.rib_fields import (
    BAR_ROWS,
    CROSS_BARS,
    CROSS_STIRRUPS,
    RIB_BARS,
    RIB_STIRRUPS,
)
from calc.assignments.ribbed_slab.strength import design_for_strength
from calc.norms import Norms
from calc.rules.rounding import round_up
from calc.worksheet import Alternative, InputError, Inputs, Sheet

CLASSES = ("C12/15", "C16/20", "C20/25", "C25/30")
REINFORCEMENT_KEYS = frozenset(
    field.key
    for field in (
        flange.DIAMETER,
        flange.SPACING,
        BAR_ROWS,
        RIB_BARS.diameter,
        CROSS_BARS.diameter,
        RIB_STIRRUPS.middle_spacing,
        *(
            each
            for rules in (RIB_STIRRUPS, CROSS_STIRRUPS)
            for each in (rules.diameter, rules.spacing, rules.cot_theta)
        ),
    )
    if field
)


def design_as_suggested(sheet: Sheet, task: Task, norms: Norms) -> Design:
    design, proposal = _on_the_guides_sizes(sheet, task, norms), GUIDE_SIZES
    if design is None:
        proposal = propose(sheet.inputs, task, norms)
        design = design_for_strength(sheet, task, proposal, norms)
    passes = partial(_passes_with, sheet.inputs, design, proposal, norms)
    sheet.judge_alternatives("rib.bars", passes)
    return design


def _on_the_guides_sizes(sheet: Sheet, task: Task, norms: Norms) -> Design | None:
    """They nearly always pass, so the first trial is written in the note, and undone if not."""
    has_own_bars = not REINFORCEMENT_KEYS.isdisjoint(sheet.inputs.overrides)
    if task.follows_code or has_own_bars or sheet.follows_a_hand_calculation:
        return None
    undo = sheet.bookmark()
    design = design_for_strength(sheet, task, GUIDE_SIZES, norms)
    if sheet.ok:
        return design
    undo()
    return None


def propose(inputs: Inputs, task: Task, norms: Norms) -> Proposal:
    """The student's own bars are left out of the search: sizes never hide a weak choice."""
    free = inputs.without(REINFORCEMENT_KEYS)
    covered, trial, _design = try_sizes(free, task, GUIDE_SIZES, norms)
    if not trial.ok:
        failed = next(check.title for check in trial.checks if check.required and not check.ok)
        passing = next(_passing(free, task, norms), None)
        covered = replace(passing, failed=failed) if passing else covered
    if task.follows_code and free != inputs:
        return try_sizes(inputs, task, _uncovered(covered), norms)[0]
    return covered


def _passes_with(
    inputs: Inputs, design: Design, proposal: Proposal, norms: Norms, bars: Alternative
) -> bool:
    """A second row, or more cover, lowers the effective depth: shear or deflection may fail."""
    task = design.building.task
    if not task.follows_code and bars.inputs[BAR_ROWS.key] == 1:
        return True
    adopted = Inputs({**inputs.overrides, **bars.inputs}, inputs.presets)
    try:
        if task.follows_code:
            return try_sizes(adopted, task, _uncovered(proposal), norms)[1].ok
        # By the guide, nothing outside the rib depends on its bars.
        trial = Sheet.blank(adopted, writes_note=False)
        design_rib(trial, design.building, design.slab, design.loads, design.materials, norms)
        return trial.ok
    except InputError:
        return False


def try_sizes(
    inputs: Inputs, task: Task, proposal: Proposal, norms: Norms
) -> tuple[Proposal, Sheet, Design]:
    """A design without a note. Under `code`, the ribs grow until their bars have cover."""
    while True:
        trial = Sheet.blank(inputs, writes_note=False)
        design = design_for_strength(trial, task, proposal, norms)
        if not task.follows_code:
            return proposal, trial, design
        covered = _with_cover(proposal, trial.trial(), design, norms)
        if covered == proposal:
            check_sections(trial, design, norms)
            return proposal, trial, design
        proposal = covered


def _uncovered(proposal: Proposal) -> Proposal:
    return Proposal(proposal.concrete, proposal.extra_height, failed=proposal.failed)


def _with_cover(proposal: Proposal, trial: Sheet, design: Design, norms: Norms) -> Proposal:
    check_cover(trial, design, norms)

    def raised(size: float, key: str, most: float) -> float:
        return min(max(size, round_up(trial.value(key).value, 5)), most)

    return replace(
        proposal,
        rib_width=raised(proposal.rib_width, "cover_rib.b_req", RIB_BOTTOM.high),
        rib_a=raised(proposal.rib_a, "cover_rib.a_req", RIB_A.high),
        cross_rib_a=raised(proposal.cross_rib_a, "cover_cross_rib.a_req", CROSS_A.high),
    )


def _passing(inputs: Inputs, task: Task, norms: Norms) -> Iterator[Proposal]:
    """The next classes, then the next height with the classes again; what is set stays."""
    classes = CLASSES[:1] if CONCRETE.key in inputs else CLASSES
    deepest = 0 if HEIGHT.key in inputs else 150 if task.follows_code else 50
    for extra in range(0, deepest + 1, 50):
        for concrete in classes[0 if extra else 1 :]:
            with suppress(InputError):
                proposal, trial, _design = try_sizes(inputs, task, Proposal(concrete, extra), norms)
                if trial.ok:
                    yield proposal
