"""The networks that HEAT trains. Each turns itself into the plain layers that Java runs."""

from dataclasses import dataclass
from pathlib import Path
from typing import Union

import torch
from torch import Tensor, nn
from torch.nn import functional

from batches import Batch
from examples import MADE, RHYTHMS, Examples

# Half-width numbers train the lead reader faster where the processor has them, and far slower else.
PROCESSOR = Path("/proc/cpuinfo")
HAS_BFLOAT16 = PROCESSOR.exists() and "avx512_bf16" in PROCESSOR.read_text()


@dataclass(frozen=True)
class Plain:
    """A convolution of outputs x inputs x taps, of the kind linear, relu or residual."""

    kind: str
    weight: Tensor
    bias: Tensor
    stride: int = 1
    dilation: int = 1


# The words are those of the Java class Network: pool, beside and join.
Layers = list[Union[Plain, str]]


def dense(kind: str, weight: Tensor, bias: Tensor) -> Plain:
    return Plain(kind, weight[:, :, None], bias)


def padding(taps: int, stride: int, dilation: int) -> int:
    return (dilation * (taps - 1) + 1 - stride) // 2


class Block(nn.Module):
    """A convolution and a ReLU. It is residual if it keeps the shape."""

    def __init__(self, inputs: int, outputs: int, taps: int, stride: int, dilation: int) -> None:
        super().__init__()
        self.stride, self.dilation = stride, dilation
        self.residual = inputs == outputs and stride == 1
        pad = padding(taps, stride, dilation)
        # Two dimensions, because the library is several times faster at those on a CPU.
        convolution = nn.Conv2d(inputs, outputs, (1, taps), (1, stride), (0, pad), (1, dilation))
        # He's starting weights, made smaller where the outputs of many blocks add up.
        spread = (0.4 if self.residual else 1) * (2 / (inputs * taps)) ** 0.5
        nn.init.normal_(convolution.weight, std=spread)
        convolution.bias = self.bias = nn.Parameter(torch.zeros(outputs))
        convolution.weight.data = convolution.weight.contiguous(memory_format=torch.channels_last)
        self.convolution = convolution

    def forward(self, values: Tensor) -> Tensor:
        outputs: Tensor = self.convolution(values).relu_()
        return outputs + values if self.residual else outputs

    def plain(self) -> Plain:
        kind = "residual" if self.residual else "relu"
        return Plain(kind, self.convolution.weight[:, :, 0], self.bias, self.stride, self.dilation)


class Reader(nn.Module):
    """Convolutions over time, the mean and the maximum of each channel, and two dense layers.

    Any features beside the channels join in after dense layers of their own.
    """

    UNITS = 64
    BESIDE_UNITS = 32

    def __init__(self, blocks: list[Block], features: int = 0) -> None:
        super().__init__()
        self.blocks = blocks
        widths = [features, self.UNITS, self.BESIDE_UNITS] if features else [0]
        self.beside = [nn.Linear(inputs, outputs) for inputs, outputs in zip(widths, widths[1:])]
        self.registered = nn.ModuleList([*blocks, *self.beside])
        self.hidden = nn.Linear(2 * blocks[-1].convolution.out_channels + widths[-1], self.UNITS)
        self.output = nn.Linear(self.UNITS, RHYTHMS)

    def forward(self, batch: Batch) -> Tensor:
        values = batch.values.transpose(1, 2)[:, :, None]
        present = None if batch.present is None else batch.present[:, None, None, :, 0]
        with torch.autocast("cpu", torch.bfloat16, enabled=present is None and HAS_BFLOAT16):
            for block in self.blocks:
                values = block(values) if present is None else block(values) * present
        values = values.permute(0, 2, 3, 1)[:, 0]
        length = values.shape[1] if batch.present is None else batch.present.sum(1)
        pooled = torch.cat([values.sum(1) / length, values.max(1).values], 1).float()
        beside = batch.beside
        for layer in self.beside:
            beside = functional.relu(layer(beside))
        pooled = functional.dropout(torch.cat([pooled, beside], 1), 0.05, self.training)
        logits: Tensor = self.output(functional.relu(self.hidden(pooled)))
        return logits[None]

    def matrices(self) -> list[Tensor]:
        return [*(block.convolution.weight for block in self.blocks), self.hidden.weight]

    def penalty(self) -> Tensor:
        return torch.zeros(())

    def layers(self, examples: Examples, left_out: int) -> Layers:
        """The outputs are log likelihoods."""
        beside = [dense("relu", layer.weight, layer.bias) for layer in self.beside]
        joined: Layers = ["beside", *beside, "join"]
        return [
            *(block.plain() for block in self.blocks),
            "pool",
            *(joined if beside else []),
            dense("relu", self.hidden.weight, self.hidden.bias),
            dense("linear", self.output.weight, self.output.bias - examples.log_shares(left_out)),
        ]


class Head(nn.Module):
    """Weighs features: the mean of several regressions, each with a small hidden layer beside it.

    Flutter and fibrillation are one kind to those. Flutter patients are few, so the odds between
    the two are a plain regression on the first few features, and learn from real patients only.
    """

    MEMBERS = 4
    UNITS = 16
    HIDDEN_RIDGE = 0.1

    def __init__(self, examples: Examples, flutter_features: int, ridge: float = 0) -> None:
        super().__init__()
        features = examples.channels
        self.ridge = ridge
        self.hidden = nn.Linear(features, self.MEMBERS * self.UNITS)
        self.output = nn.Parameter(0.05 * torch.randn(self.MEMBERS, self.UNITS, RHYTHMS))
        self.direct = nn.Linear(features, RHYTHMS)
        self.flutter = nn.Linear(flutter_features, 1)

    def forward(self, batch: Batch) -> Tensor:
        features = batch.values[:, 0]
        units = functional.dropout(functional.relu(self.hidden(features)), 0.1, self.training)
        members = units.view(-1, self.MEMBERS, self.UNITS).transpose(0, 1) @ self.output
        logits = members + self.direct(features)
        odds = self.flutter(features[:, : self.flutter.in_features])
        odds = torch.where(batch.made[:, None], odds.detach(), odds)
        either = logits[:, :, :1] + functional.logsigmoid(torch.cat([odds, -odds], 1))
        return torch.cat([either, logits[:, :, 2:]], 2)

    def matrices(self) -> list[Tensor]:
        return []

    def penalty(self) -> Tensor:
        hidden = (self.hidden.weight.square().sum() + self.output.square().sum()) / self.MEMBERS
        return self.ridge * (self.flutter.weight.square().sum() + self.HIDDEN_RIDGE * hidden)

    def layers(self, examples: Examples, left_out: int) -> Layers:
        """The outputs are those that the Java method Likelihoods.ofHead takes."""
        weight, bias = self.direct.weight.clone(), self.direct.bias.clone()
        members = self.output.reshape(-1, RHYTHMS).T / self.MEMBERS
        weight[1], members[1], bias[1] = 0, 0, self.flutter.bias[0]
        weight[1, : self.flutter.in_features] = self.flutter.weight[0]
        prior, real = examples.log_shares(left_out), examples.log_shares(left_out | MADE)
        prior[0], prior[1] = prior[:2].logsumexp(0), real[0] - real[1]
        # The regressions pass through the ReLU as their positive parts less their negative parts.
        identity = torch.eye(RHYTHMS)
        return [
            dense(
                "relu",
                torch.cat([self.hidden.weight, weight, -weight]),
                torch.cat([self.hidden.bias, bias, -bias]),
            ),
            dense("linear", torch.cat([members, identity, -identity], 1), -prior),
        ]


def dilated(width: int, *dilations: int) -> list[Block]:
    return [Block(width, width, 3, 1, dilation) for dilation in dilations]


def lead_reader(examples: Examples) -> Reader:
    """Sees a second in steps of 80 ms, and then three and a half in steps of 160 ms."""
    waves = [Block(examples.channels, 32, 8, 4, 1), Block(32, 32, 4, 2, 1), *dilated(32, 1, 2, 3)]
    rhythm = [Block(32, 64, 4, 2, 1), *dilated(64, 1, 2, 4)]
    return Reader(waves + rhythm, examples.beside.shape[1])


def pulse_reader(examples: Examples) -> Reader:
    """Sees seventeen intervals at a time."""
    return Reader([Block(examples.channels, 24, 3, 1, 1), *dilated(24, 1, 2, 4)])
