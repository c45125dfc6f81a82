"""The reports of the component study and the network study."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from ..radar.settings import RainTypeMode
from ..support.text import tr
from ..support.verdict import Verdict
from ..validation.components import Combination, ComponentStudy
from ..validation.pairs import RADAR, Pairs
from ..validation.scores import ratio
from ..validation.splits import Plan
from . import plots, validation
from .gain import claimed
from .page import Page, number
from .validation import Labels
from .wording import duration, millimetres

_PAPERS_COMBINATIONS = 24
_NEARLY_AS_GOOD = 1.05


def _steps() -> dict[str, tuple[str, Any]]:
    """Each step's label, with the field of `Combination` and the value that turn it on."""
    return {
        tr("advection"): ("advection", True),
        tr("automatic rain type"): ("rain_type", RainTypeMode.AUTOMATIC),
        tr("manual rain type"): ("rain_type", RainTypeMode.MANUAL),
        tr("bias"): ("bias", True),
        tr("SOA"): ("soa", True),
    }


def _label(combination: Combination) -> str:
    taken = [label for label, (key, on) in _steps().items() if getattr(combination, key) == on]
    return " + ".join(taken) or tr("Radar alone")


def component_report(study: ComponentStudy, plan: Plan) -> str:
    pairs, own = study.pairs, study.pairs.own_length()
    labels = {name: _label(combination) for name, combination in study.combinations.items()}
    tried = tr("{count} of the paper's {all} combinations were tried.").format(
        count=len(labels), all=_PAPERS_COMBINATIONS
    )
    scope = [" ".join([tried, *study.limits]), validation.evidence(pairs, plan)]
    page = Page(tr("Component study"), [*validation.verdict(pairs, labels), *scope])
    page.heading(tr("What each step is worth"))
    page.table([tr("Step"), tr("Alone"), tr("Added to the others")], _worth(study, own))
    page.note(
        tr(
            "The reduction of the RMSE when the step is applied to the radar alone, and when it "
            "is added to the best combination without it. Below 0, the step does harm."
        )
    )
    validation.add_scores(page, pairs, labels)
    best = next(name for name in own.ranking() if name != RADAR)
    validation.add_scatter(page, own, labels, [RADAR, best])
    alone = [name for name in labels if "+" not in name or name == best]
    validation.add_cumulative(page, own.only(alone), labels)
    validation.add_gauges(page, pairs, labels, best)
    return page.html()


def _worth(study: ComponentStudy, pairs: Pairs) -> Iterator[list[str]]:
    rmse = {one: pairs.scores(name).rmse_mm for name, one in study.combinations.items()}
    plain = study.combinations[RADAR]
    for label, (key, on) in _steps().items():
        if plain._replace(**{key: on}) in rmse:
            without = [one for one in rmse if getattr(one, key) == getattr(plain, key)]
            bases = plain, min(without, key=rmse.__getitem__)
            gains = (1 - ratio(rmse[base._replace(**{key: on})], rmse[base]) for base in bases)
            yield [label, *(number(gain, ".1%") for gain in gains)]


def network_report(
    study: Mapping[int, Pairs], labels: Labels, plan: Plan, found: Verdict | None = None
) -> str:
    sizes = list(study)
    by_length = {size: pairs.by_length() for size, pairs in study.items()}
    lengths = [m for m in by_length[sizes[-1]] if all(m in parts for parts in by_length.values())]
    own = {size: pairs.own_length() for size, pairs in study.items()}
    sentences = [*_network_verdict(own, labels), validation.evidence(study[sizes[-1]], plan)]
    page = Page(tr("Network study"), claimed(sentences, found), found)
    for minutes in lengths:
        parts = [by_length[size][minutes] for size in sizes]
        lines = {
            labels[name]: np.array([part.scores(name).rmse_mm for part in parts])
            for name in own[sizes[-1]].ranking()  # one order, so that a method keeps its colour
        }
        page.heading(tr("Totals of {length}").format(length=duration(minutes)))
        page.figure(
            plots.curves(sizes, lines, tr("RMSE (mm)"), muted=labels[RADAR], across=tr("Gauges")),
            tr("The error at withheld gauges, over random networks of each size."),
        )
        rows = ([label, *map(millimetres, errors)] for label, errors in lines.items())
        page.table([tr("RMSE (mm) by number of gauges"), *map(str, sizes)], rows)
    return page.html()


def _network_verdict(study: Mapping[int, Pairs], labels: Labels) -> list[str]:
    fewest, most = min(study), max(study)
    if not study[most].readings.depth_mm.any():
        return validation.verdict(study[most], labels)
    best = next(name for name in study[most].ranking() if name != RADAR)
    scores = {size: pairs.scores(best) for size, pairs in study.items()}
    sentences = [
        tr(
            "{method} has an RMSE of {few_mm} mm with {fewest} gauges and {many_mm} mm with "
            "{most}. The radar alone has {radar} mm."
        ).format(
            method=labels[best],
            fewest=fewest,
            most=most,
            few_mm=millimetres(scores[fewest].rmse_mm),
            many_mm=millimetres(scores[most].rmse_mm),
            radar=millimetres(study[most].scores(RADAR).rmse_mm),
        )
    ]
    poorer = [n for n in study if scores[n].rmse_mm > _NEARLY_AS_GOOD * scores[most].rmse_mm]
    enough = min(n for n in study if n > max(poorer, default=0))
    if enough < most:
        text = tr("From {count} gauges on, the error is within 5% of that with {most}.")
        sentences.append(text.format(count=enough, most=most))
    elif fewest < most:
        sentences.append(tr("The error still falls at the last step: more gauges should help."))
    if no_gain := [n for n in study if not scores[n].rmse_reduction > 0]:
        text = tr("With {count} gauges it is no better than the radar alone.")
        sentences.append(text.format(count=max(no_gain)))
    return sentences
