"""Tells atrial flutter from fibrillation, in RR intervals, ECGs and files of either.

    >>> import heatecg
    >>> result = heatecg.analyze([537, 521, 826, 630, 803, 529, 528, 535, 821, 544, 553])
    >>> result.verdict, result.reason, result.warnings

The work is done by HEAT's Java library, which starts at the first call and needs Java 17 or newer.
A Java that JPype has already started is shared. If its heap is full, a call raises MemoryError.
HEAT is research software, not a certified medical device.
"""

from importlib import metadata

from ._java import JavaError
from ._recordings import analyze, holter, load, methods
from ._results import Analysis, Episode, Evaluation, Holter, Note
from ._tables import batch, evaluate

__version__ = metadata.version("heatecg")

__all__ = [
    "Analysis",
    "Episode",
    "Evaluation",
    "Holter",
    "JavaError",
    "Note",
    "analyze",
    "batch",
    "evaluate",
    "holter",
    "load",
    "methods",
]
