"""Several surveys of the same units, from a wide table, a long table or two inputs."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ...core.messages import DataError
from ...core.sadie.association import match_by_location
from ..parameters import Layer, Parameter
from .survey import Sample, Survey

if TYPE_CHECKING:
    from ..job import Job


@dataclass(frozen=True)
class Series:
    """For each survey, its ``values`` at the units ``xy`` (NaN where not sampled), and their ``rows`` of the input."""

    xy: np.ndarray
    values: dict[str, np.ndarray]
    rows: dict[str, np.ndarray]


def read_series(
    job: Job, survey: Survey, fields: Parameter, by: Parameter, second: Layer
) -> Callable[[Sample], Series]:
    """What arranges a group's rows as surveys."""
    names = job.get(fields)
    if len(names) == 1 and not survey.has_field(names[0]):
        names = [name.strip() for name in names[0].split(",")]
    if (job.get(by) or job.get(second)) and (len(names) > 1 or (job.get(by) and job.get(second))):
        raise DataError(
            "two_layouts",
            "Surveys can be told apart in one way only. Give several FIELDS, or one field with SERIES_FIELD, or one "
            "field with SECOND_INPUT.",
        )
    if job.get(by):
        labels, index = survey.labels(by)
        return partial(_long, labels, index, survey.values(fields, names[0]))
    if job.get(second):
        own, other = survey.values(fields, names[0]), survey.companion(second)
        theirs = survey.numbers(names[0], fields, other.records)
        survey.count_blank(np.isnan(theirs), names[0], other.records)
        labels = [f"{number}: {name}" for number, name in ((1, job.source_name("INPUT")), (2, other.records.name))]

        def both(sample: Sample) -> Series:
            rows = other.rows(sample.group)
            which = np.repeat([0, 1], [len(sample.rows), len(rows)])
            values = np.append(own[sample.rows], theirs[rows])
            return _matched(np.vstack([sample.xy, other.xy[rows]]), np.append(sample.rows, rows), labels, which, values)

        return both

    columns: dict[str, np.ndarray] = {}
    for name in names:
        # A survey may be compared with itself.
        label = name if name not in columns else f"{name} ({len(columns) + 1})"
        columns[label] = survey.numbers(name, fields)
        survey.count_blank(np.isnan(columns[label]), name)
    if all(np.isnan(values).all() for values in columns.values()):
        survey.values(fields, names[0])
    return partial(_wide, columns)


def _wide(columns: dict[str, np.ndarray], sample: Sample) -> Series:
    values = {name: each[sample.rows] for name, each in columns.items()}
    return Series(sample.xy, values, dict.fromkeys(columns, sample.rows))


def _long(labels: list[str], index: np.ndarray, values: np.ndarray, sample: Sample) -> Series:
    return _matched(sample.xy, sample.rows, labels, index[sample.rows], values[sample.rows])


def _matched(xy: np.ndarray, rows: np.ndarray, labels: list[str], which: np.ndarray, values: np.ndarray) -> Series:
    unit, leaders = match_by_location(xy, which, len(labels))
    series = Series(xy[leaders], {}, {})
    for index in np.unique(which):
        own, name = which == index, labels[index]
        series.values[name], series.rows[name] = np.full(len(leaders), np.nan), np.full(len(leaders), -1)
        series.values[name][unit[own]], series.rows[name][unit[own]] = values[own], rows[own]
    return series
