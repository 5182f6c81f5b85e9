"""The functions for one recording."""

from __future__ import annotations

import datetime
import json
import os
from collections.abc import Mapping, Sequence
from typing import Any

from ._inputs import recording_of
from ._java import heat, java, path_of, translated_errors
from ._results import Analysis, Holter, figure_of
from ._settings import Reading, catalog


def analyze(
    data: Any,
    sampling_rate: float | None = None,
    *,
    leads: Sequence[str] | None = None,
    voltage: str | None = None,
    values: str | None = None,
    unit: str | None = None,
    column: str | int | None = None,
    annotator: str | None = None,
    recording: int | None = None,
    paper_speed: float | None = None,
    method: str = "auto",
    cycle_length_ms: tuple[int, int] | None = None,
    priors: Mapping[str, float] | None = None,
    flutter_prior: float | None = None,
) -> Analysis:
    """Gives one verdict for a strip.

    Numbers are intervals or beat times by the rules for a file; ``timedelta64`` values are
    intervals and ``datetime64`` values times. A Series counts by position, and NaN at either end,
    as from ``diff()``, is dropped. In a signal NaN is a gap, and the longer side of a matrix is
    time. A DataFrame is a table with those headers, in which an index of times counts as a column.

    Args:
        data: RR intervals or a signal, as a list, array, Series, DataFrame or dict of leads; a
            record or annotation of wfdb-python; or any supported file, as a path, bytes or open.
        sampling_rate: In Hz. It makes an array a signal, unless ``unit`` or ``values`` is given.
        leads: The names of an array's leads, such as ``["II", "V1"]``.
        voltage: The unit of an array's samples: V, mV or uV. By default it is told by their size.
        values: What the numbers are: intervals, times or waveform.
        unit: Of intervals or times: ms, s or samples.
        column: The one column or lead to read: its name, or its number from 1.
        annotator: Takes a WFDB file's beats from this annotation file, such as atr.
        recording: Which of a file's ECGs or sheets to read, from 1.
        paper_speed: Of a printout, in mm/s.
        method: One of ``methods()``.
        cycle_length_ms: The least and the greatest atrial cycle length to consider.
        priors: How common rhythms are among your patients, such as ``{"sinus": 0.9}``; the others
            share the rest. The keys are those of ``rhythm_probabilities`` or of ``heat --priors``.
        flutter_prior: How probable flutter is beforehand, against fibrillation. Only the methods
            auto, evidence and combined have priors.

    Raises:
        ValueError: The input or a setting is bad. The message names the cause.
        JavaError: Java 17 or newer is missing.
    """
    reading = Reading(
        sampling_rate, leads, voltage, values, unit, column, annotator, recording, paper_speed
    )
    with translated_errors():
        discriminator = catalog(cycle_length_ms, priors, flutter_prior).named(str(method))
        return analysis_of(discriminator.analyze(recording_of(data, reading)))


def holter(
    data: Any,
    sampling_rate: float | None = None,
    *,
    leads: Sequence[str] | None = None,
    voltage: str | None = None,
    values: str | None = None,
    unit: str | None = None,
    column: str | int | None = None,
    annotator: str | None = None,
    recording: int | None = None,
    start_time: datetime.time | datetime.datetime | None = None,
    cycle_length_ms: tuple[int, int] | None = None,
    priors: Mapping[str, float] | None = None,
    flutter_prior: float | None = None,
) -> Holter:
    """Divides a long recording into episodes. The arguments are those of ``analyze``.

    ``start_time`` is the time of day of the first sample, for the report and its hours.
    """
    if not isinstance(start_time, (datetime.time, datetime.datetime, type(None))):
        raise ValueError(f"start_time must be a datetime.time, not {start_time!r}")
    reading = Reading(sampling_rate, leads, voltage, values, unit, column, annotator, recording)
    with translated_errors():
        known = catalog(cycle_length_ms, priors, flutter_prior)
        unwatched = heat("app.holter.Holter$Listener").NONE
        holter_class = heat("app.holter.Holter")
        report = holter_class.of(recording_of(data, reading), known, unwatched).report()
        if start_time is not None:
            clock = start_time.hour, start_time.minute, start_time.second
            report = report.withStartTime(java("java.time.LocalTime").of(*clock))
        return Holter(
            str(report.json()),
            lambda is_report: report.pages(known.named("auto")) if is_report else report.overview(),
        )


def load(path: str | os.PathLike[str]) -> Analysis | Holter:
    """Loads the JSON of an analysis or a timeline, of this release or an earlier one."""
    try:
        with open(os.path.expanduser(path), "rb") as file:
            stored = json.load(file)
    except (OSError, ValueError) as error:
        raise ValueError(f"{path} is no stored result: {error}") from None
    with translated_errors():
        codec = heat("report.Json")
        if isinstance(stored, dict) and "episodes" in stored:
            current = json.loads(str(codec.of(codec.readTimeline(path_of(path)))))
            return Holter(json.dumps({**stored, **current}))
        return analysis_of(codec.readAnalysis(path_of(path)))


def methods() -> list[str]:
    """Returns the names that ``method=`` takes."""
    with translated_errors():
        return [str(name) for name in catalog().names()]


def analysis_of(analysis: Any) -> Analysis:
    text = str(heat("report.Json").of(analysis))
    return Analysis(text, lambda is_report: figure_of(analysis, is_report))
