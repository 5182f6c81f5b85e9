"""Trains one network for each holdout. "tools/train verdicts" calls it.

usage: train.py FOLDER NETWORK DIVISOR HOLDOUT=GROUPS...

It reads FOLDER/NETWORK.examples and writes FOLDER/NETWORK.HOLDOUT.txt and .check.
The number of steps is divided by DIVISOR.
"""

import sys
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Callable, Iterator, Union

import numpy as np
import torch

import export
from batches import Batch, Dealer
from examples import Examples
from networks import Head, Reader, lead_reader, pulse_reader
from optimiser import Optimiser


@dataclass(frozen=True)
class Recipe:
    network: Callable[[Examples], Union[Reader, Head]]
    steps: int
    batch: int
    rate: float
    decay: float
    deal: Callable[[Dealer, int], Iterator[Batch]] = Dealer.whole


RECIPES = {
    "lead": Recipe(lead_reader, 10000, 64, 3e-3, 0.05, Dealer.cropped),
    "pulse": Recipe(pulse_reader, 3500, 128, 3e-3, 0.05),
    "pulse-head": Recipe(partial(Head, flutter_features=5), 1200, 512, 1.5e-2, 0.05),
    "ecg-head": Recipe(partial(Head, flutter_features=33, ridge=0.001), 1000, 1024, 1.5e-2, 0.1),
}


def train(recipe: Recipe, examples: Examples, left_out: int) -> Union[Reader, Head]:
    torch.manual_seed(1)
    network = recipe.network(examples)
    optimiser = Optimiser(network, network.matrices(), recipe.rate, recipe.decay)
    dealer = Dealer(examples, left_out, recipe.batch, np.random.default_rng(1))
    for step, batch in enumerate(recipe.deal(dealer, recipe.steps)):
        logs = network(batch).log_softmax(2)
        # A label that leaves several rhythms open is met by their total probability.
        loss = -logs.masked_fill(batch.ruled_out, -1e4).logsumexp(2).mean() + network.penalty()
        optimiser.step(loss, (step + 0.5) / recipe.steps)
    return network


def main(folder: Path, name: str, divisor: int, holdouts: list[str]) -> None:
    # One thread adds up in one order, so a seed gives one result.
    torch.set_num_threads(1)
    examples = Examples.read(folder / f"{name}.examples")
    recipe = replace(RECIPES[name], steps=RECIPES[name].steps // divisor)
    for holdout, groups in (argument.split("=") for argument in holdouts):
        network = train(recipe, examples, int(groups))
        with torch.no_grad():
            layers = network.layers(examples, int(groups))
            outputs = export.check(layers, examples.channels, examples.beside.shape[1])
            (folder / f"{name}.{holdout}.txt").write_text(export.text(layers))
        check = " ".join(f"{output:.6f}" for output in outputs)
        (folder / f"{name}.{holdout}.check").write_text(check + "\n")
        print(f"Trained {name} without {holdout}", file=sys.stderr)


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2], int(sys.argv[3]), sys.argv[4:])
