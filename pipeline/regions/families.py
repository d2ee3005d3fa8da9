"""Gives each tested region its distribution: by a decision, the study or its adopted run, or mostly by Z."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain
from typing import NamedTuple

from regfreq.config.names import BULLETIN17C, INDEX_FLOOD, PARTIAL_POOLING, THREE_PARAMETERS
from regfreq.config.study import ADOPTED, Study
from regfreq.db.rows import FamilyScore, Finding
from regfreq.lmcore.region_tests.goodness_of_fit import (
    TESTED_FAMILIES,
    FamilyChoice,
    FamilyTest,
    choose_common_family,
    choose_pooling_family,
)
from regfreq.pipeline.findings import codes
from regfreq.pipeline.findings.wording import counted, listed
from regfreq.pipeline.records.decisions import Decisions
from regfreq.pipeline.regions.adopted import NOTHING_ADOPTED, AdoptedFamilies, most_common
from regfreq.pipeline.regions.forming import Region
from regfreq.pipeline.regions.testing import TestedRegion

FALLBACKS = ("kap", "wak")
LONE_FAMILY = "gev"
BY_DATA = ("auto", ADOPTED)
"""Under these, Z may have to choose a region's family."""


class RegionChoice(NamedTuple):
    region: Region
    families: tuple[str, ...]
    """Those to try, in order. There is more than one only where `auto` accepted none."""
    chosen_by_z: bool
    is_homogeneous: bool


def asked_families(regions: Iterable[Region], settings: Study) -> list[str]:
    """Return the family that a decision or the study names for each region, or `auto` or `adopted`."""
    decisions = Decisions(settings.decisions)
    decided = (decisions.family(region.name, region.quantity.duration_minutes) for region in regions)
    return [(each and each.distribution) or settings.analysis.distribution for each in decided]


def choose_distributions(
    tested: Sequence[TestedRegion],
    settings: Study,
    adopted: AdoptedFamilies = NOTHING_ADOPTED,
    *,
    one_family: bool = False,
) -> tuple[list[RegionChoice], list[Finding]]:
    """With `one_family`, `auto` and `adopted` give one family to all of a variable's regions but the isolated ones."""
    regions = [each.region for each in tested]
    asked = asked_families(regions, settings)
    keeping = [region for region, family in zip(regions, asked, strict=True) if family == ADOPTED]
    kept = _kept_families(keeping, adopted, one_family)
    groups = defaultdict(list)
    for each, family in zip(tested, asked, strict=True):
        if family in BY_DATA and each.region not in kept:
            groups[_group(each.region, one_family)].append(each)
    automatic, choices, findings = {}, [], list(_adoption_findings(keeping, kept, adopted))
    for key, group in groups.items():
        automatic[key], about = _automatic_family(group, settings, is_network=key[1] is None)
        findings += map(Finding.as_info, about)  # the choice was the best to be had
    for each, region, family in zip(tested, regions, asked, strict=True):
        families: tuple[str, ...] = (family,)
        chosen_by_z, doubts = False, _rejection(each, family, "was asked for")
        if region in kept:
            families, chosen_by_z = (kept[region],), not adopted.was_named(region, kept[region])
            doubts = _rejection(each, kept[region], "is kept from the adopted run")
        elif family in BY_DATA:
            chosen = automatic[_group(region, one_family)]
            families, chosen_by_z, doubts = (chosen,) if chosen else FALLBACKS, True, iter(())
        choices.append(RegionChoice(region, families, chosen_by_z, each.is_homogeneous))
        findings += doubts if settings.analysis.estimator != BULLETIN17C else map(Finding.as_info, doubts)
    return choices, findings


def _kept_families(regions: Sequence[Region], adopted: AdoptedFamilies, one_family: bool) -> dict[Region, str]:
    """Give each region its adopted family. A new duration, or a new region of influence, joins those it shares with."""
    groups = defaultdict(list)
    for region in regions:
        groups[_group(region, one_family)].append(region)
    kept = {}
    for (_, name), group in groups.items():
        own = {region: adopted.family(region) for region in group}
        votes = [family for region, family in own.items() for _ in region.serves]
        if name is None:  # a network's model takes one family, of three parameters
            own, votes = {}, [family for family in votes if family in THREE_PARAMETERS]
        if shared := most_common(votes):
            kept.update({region: own.get(region) or shared for region in group})
    return kept


def _adoption_findings(
    regions: Sequence[Region], kept: Mapping[Region, str], adopted: AdoptedFamilies
) -> Iterator[Finding]:
    """Say for each variable which regions keep an adopted family, and which cannot."""
    if adopted.run_id is None:
        return
    run, by_cause = f"the adopted run {adopted.run_id}", defaultdict(set)
    for region in regions:
        before, now = adopted.family(region), kept.get(region)
        if now and before in (None, now):
            code, text = codes.ADOPTED_FAMILY, f"The family {now} is kept from {run}"
        elif before:
            taken = now or "the choice of `auto`"
            why = "This estimator takes one family of three parameters for the network"
            code, text = codes.NO_ADOPTED_FAMILY, f"{why}, so {taken} replaces the {before} of {run}"
        else:
            code, text = codes.NO_ADOPTED_FAMILY, f"There is no family to keep from {run}, so `auto` chose one"
        by_cause[region.quantity.variable, code, text].add(region.name)
    for (variable, code, text), names in by_cause.items():
        message = f"{text}, in {counted(len(names), 'region')}: {listed(sorted(names))}."
        yield code(message, region=min(names) if len(names) == 1 else None)._replace(variable=variable)


def _automatic_family(
    group: Sequence[TestedRegion], settings: Study, *, is_network: bool
) -> tuple[str | None, list[Finding]]:
    """Choose the family that these regions share under `auto`, or None for the fallbacks.

    One record's t4 is so uncertain that its best Z moves from family to family as years are added, and a kappa or
    Wakeby would fit its noise. So a lone station takes the GEV. Z is weak evidence among unlike stations too.
    """
    if len({record.station for each in group for record in each.region.members}) == 1:
        message = f"One station is too little to choose a family by Z, so `auto` took {LONE_FAMILY}."
        lone = group[0].region.tag(codes.LONE_STATION_FAMILY(f"{message} A `distribution` decision sets another."))
        misfits = (_rejection(each, LONE_FAMILY, "was taken for a lone station") for each in group)
        return LONE_FAMILY, [lone, *chain.from_iterable(misfits)]
    estimator = settings.analysis.estimator
    is_heterogeneous = not all(each.is_homogeneous for each in group)
    if not is_network and (estimator == PARTIAL_POOLING or (estimator != INDEX_FLOOD and is_heterogeneous)):
        return choose_pooling_family(map(_tests, group)), []
    choice = choose_common_family(map(_tests, group))
    if choice.family is None and is_network:
        sizes = [(test.family, abs(test.z)) for each in group for test in _tests(each)]
        family = min(
            TESTED_FAMILIES, key=lambda name: sum(z if z == z else math.inf for own, z in sizes if own == name)
        )
        message = (
            f"None of {listed(TESTED_FAMILIES)} has Z within ±1.64: {family} was taken, for the smallest mean |Z|."
        )
        return family, [codes.NO_ACCEPTED_FIT(message)._replace(variable=group[0].region.quantity.variable)]
    rejections = [finding for each in group for finding in _rejection(each, choice.family, "is shared with others")]
    return choice.family, [*_doubts(choice, group), *rejections]


def _group(region: Region, one_family: bool) -> tuple[str, str | None]:
    """Return the variable, and the name of the regions that share a family, which is None for a whole network."""
    return region.quantity.variable, None if one_family and not region.is_isolated else region.family_group


def _tests(tested: TestedRegion) -> list[FamilyTest]:
    nan = float("nan")
    return [
        FamilyTest(row.distribution, nan if row.z is None else row.z, nan if row.z_se is None else row.z_se)
        for row in tested.tests.rows(FamilyScore)
    ]


def _doubts(choice: FamilyChoice, group: Sequence[TestedRegion]) -> Iterator[Finding]:
    if not choice.borderline:
        return
    taken, *rivals = (family or "the kappa or Wakeby" for family in (choice.family, *choice.rivals))
    finding = codes.BORDERLINE_CHOICE(
        f"Another seed could choose {' or '.join(rivals)} in place of {taken}. A `distribution` decision holds one."
    )
    first = group[0].region
    names = {each.region.name for each in group}
    yield (
        first.tag(finding)
        if len(group) == 1
        else finding._replace(variable=first.quantity.variable, region=first.name if len(names) == 1 else None)
    )


def _rejection(tested: TestedRegion, chosen: str | None, why: str) -> Iterator[Finding]:
    for row in tested.tests.rows(FamilyScore):
        if row.distribution == chosen and not row.accepted and row.z is not None:
            message = (
                f"{chosen} {why}, but its Z of {row.z:.2f} lies outside ±1.64. Compare the curves in growth_curves."
            )
            yield tested.region.tag(codes.REJECTED_FIT(message, distribution=chosen, z=row.z))
