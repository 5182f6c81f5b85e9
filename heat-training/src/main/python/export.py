"""Writes a network as the text that the Java class Network reads."""

import torch
from torch import Tensor
from torch.nn import functional

from networks import Layers, Plain, padding

LEVELS = 511
CHECK_LENGTH = 96


def rounded(layer: Plain) -> tuple[Tensor, Tensor, Tensor]:
    """Returns biases in millionths, scales in billionths, and weights in units of their scale."""
    weight = layer.weight.double().flatten(1)
    scales = (weight.abs().amax(1) / LEVELS * 1e9).round().clamp(min=1)
    return (layer.bias.double() * 1e6).round(), scales, (weight * 1e9 / scales[:, None]).round()


def text(layers: Layers) -> str:
    lines = ["network 1"]
    for layer in layers:
        if isinstance(layer, str):
            lines.append(layer)
            continue
        outputs, inputs, taps = layer.weight.shape
        lines.append(f"{layer.kind} {inputs} {outputs} {taps} {layer.stride} {layer.dilation}")
        biases, scales, weights = rounded(layer)
        rows = torch.cat([biases[:, None], scales[:, None], weights], 1).long().tolist()
        lines += [" ".join(map(str, row)) for row in rows]
    return "\n".join(lines) + "\n"


def waves(channels: int, length: int) -> Tensor:
    return torch.sin(torch.arange(channels)[:, None] + 0.37 * torch.arange(length).double())[None]


def check(layers: Layers, channels: int, features: int) -> list[float]:
    """Returns the outputs for the input sin(channel + time * 0.37), which a Java test repeats."""
    values = pooled = waves(channels, CHECK_LENGTH if "pool" in layers else 1)
    for layer in layers:
        if layer == "pool":
            values = pooled = torch.cat([values.mean(2), values.amax(2)], 1)[:, :, None]
        elif layer == "beside":
            values = waves(features, 1)
        elif layer == "join":
            values = torch.cat([pooled, values], 1)
        if isinstance(layer, str):
            continue
        biases, scales, weights = rounded(layer)
        weight = (weights * scales[:, None] / 1e9).view(layer.weight.shape)
        pad = padding(weight.shape[2], layer.stride, layer.dilation)
        sums = functional.conv1d(values, weight, biases / 1e6, layer.stride, pad, layer.dilation)
        outputs = sums if layer.kind == "linear" else functional.relu(sums)
        values = outputs + values if layer.kind == "residual" else outputs
    return [float(value) for value in values.flatten()]
