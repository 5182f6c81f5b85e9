"""Deals examples out in batches."""

from dataclasses import dataclass, replace
from typing import Any, Iterator, Optional

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor

from examples import MADE, STEP, Examples

# The lengths that leads are cut to, in samples, and the share of the batches that has each.
PRINTED_COLUMN = 240
CROPS = {PRINTED_COLUMN: 0.08, 480: 0.07, 864: 0.85}
TURNED_OVER = 0.15


@dataclass(frozen=True)
class Batch:
    """Values as examples x time x channels. If lengths differ, present is 1 where values are."""

    values: Tensor
    present: Optional[Tensor]
    beside: Tensor
    made: Tensor
    ruled_out: Tensor


@dataclass(frozen=True)
class Dealer:
    examples: Examples
    left_out: int
    size: int
    random: np.random.Generator

    def whole(self, count: int) -> Iterator[Batch]:
        """Pads the examples of a batch with zeros to one length."""
        for chosen in self.draw(count):
            lengths = self.examples.lengths[chosen, None]
            time = np.arange(lengths.max())
            values = self.examples.values[self.examples.starts[chosen, None] + time % lengths]
            present = torch.from_numpy(time < lengths).float()[:, :, None]
            yield self.batch(chosen, torch.from_numpy(values) * (STEP * present), present)

    def cropped(self, count: int) -> Iterator[Batch]:
        """Cuts leads to one length, varies their gain, and turns a few over."""
        lengths = self.random.choice(list(CROPS), count, p=list(CROPS.values()))
        draws = {length: iter(self.draw((lengths == length).sum(), length)) for length in CROPS}
        for length in lengths:
            chosen = next(draws[length])
            room = self.examples.lengths[chosen] - length
            starts = self.examples.starts[chosen] + self.random.integers(room + 1)
            values = np.stack([self.examples.values[start:start + length] for start in starts])
            gain = self.random.uniform(0.85, 1.15, self.size)
            gain[self.random.random(self.size) < TURNED_OVER] *= -1
            # As in the Java class LeadView, a column has no third channel and no echoes.
            long = length > PRINTED_COLUMN
            gains = np.stack([gain, np.ones(self.size), gain * long], 1)
            scales = torch.from_numpy(STEP * gains).float()[:, None]
            batch = self.batch(chosen, torch.from_numpy(values) * scales, None)
            yield replace(batch, beside=batch.beside * long)

    def draw(self, count: int, least_length: int = 0) -> NDArray[Any]:
        chances = self.examples.chances(self.left_out, least_length)
        return self.random.choice(len(chances), (count, self.size), p=chances)

    def batch(self, chosen: NDArray[Any], values: Tensor, present: Optional[Tensor]) -> Batch:
        made = torch.from_numpy(self.examples.groups[chosen] & MADE != 0)
        beside = torch.from_numpy(self.examples.beside[chosen]) * STEP
        ruled_out = torch.from_numpy(~self.examples.rhythms[chosen])
        return Batch(values, present, beside, made, ruled_out)
