"""Reads the examples that the Java side writes.

An example is six big-endian 32-bit numbers: its groups (a bit for each holdout that it belongs
to, and bit 30 if it is made), its rhythms (a bit for each that its label leaves open), its weight
(a float), its channels, its length, and the number of features beside the channels. Then come its
values as 16-bit integers in steps of 1/1024: channel by channel, and then those features.
"""

import struct
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import torch
from numpy.typing import NDArray

RHYTHMS = 8
MADE = 1 << 30
STEP = 1 / 1024
HEADER = struct.Struct(">iifiii")


@dataclass(frozen=True)
class Examples:
    """Inputs of any length, end to end as time x channels, with the rhythms that each may be."""

    values: NDArray[Any]
    beside: NDArray[Any]
    starts: NDArray[Any]
    lengths: NDArray[Any]
    groups: NDArray[Any]
    rhythms: NDArray[Any]
    weights: NDArray[Any]

    @staticmethod
    def read(file: Path) -> "Examples":
        data = file.read_bytes()
        headers, values, beside, at = [], [], [], 0
        while at < len(data):
            groups, rhythms, weight, channels, length, features = HEADER.unpack_from(data, at)
            at += HEADER.size
            headers.append((groups, rhythms, weight, length))
            values.append(np.frombuffer(data, ">i2", channels * length, at).reshape(channels, -1).T)
            at += 2 * channels * length
            beside.append(np.frombuffer(data, ">i2", features, at))
            at += 2 * features
        table = np.array(headers)
        lengths = table[:, 3].astype(int)
        bits = table[:, 1].astype(int)[:, None] >> np.arange(RHYTHMS) & 1
        return Examples(
            np.concatenate(values).astype(np.int16, order="C"),
            np.array(beside, np.int16),
            lengths.cumsum() - lengths,
            lengths,
            table[:, 0].astype(int),
            bits.astype(bool),
            table[:, 2],
        )

    @property
    def channels(self) -> int:
        return int(self.values.shape[1])

    def chances(self, left_out: int, least_length: int = 0) -> NDArray[Any]:
        """Returns how often each example is drawn, when the given groups are left out."""
        weights = np.where(self.groups & left_out, 0, self.weights) * (self.lengths >= least_length)
        return np.asarray(weights / weights.sum())

    def log_shares(self, left_out: int) -> torch.Tensor:
        """Returns the log of each rhythm's share of the training: the prior that a fit absorbs."""
        shares = self.chances(left_out) * (self.rhythms.sum(1) == 1) @ self.rhythms
        return torch.tensor(np.log(shares.clip(1e-9) / shares.sum()), dtype=torch.float32)
