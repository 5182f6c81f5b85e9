"""Takes the steps of a training."""

import torch
from torch import Tensor, nn

MATRIX_RATE = 0.02
MATRIX_DECAY = 0.02
MOMENTUM = 0.9

# The Newton-Schulz polynomial of Muon. Each round brings the singular values nearer to 1.
LINEAR, CUBIC, QUINTIC = 3.4445, -4.775, 2.0315
ROUNDS = 4

# The shares of the steps in which the rate rises from 0, and falls to it.
WARM_UP = 0.05
COOL_DOWN = 0.7


def orthogonalised(gradient: Tensor) -> Tensor:
    matrix = gradient.flatten(1)
    matrix = matrix / (matrix.norm() + 1e-7)
    for _ in range(ROUNDS):
        gram = matrix @ matrix.T
        matrix = LINEAR * matrix + (CUBIC * gram + QUINTIC * gram @ gram) @ matrix
    return matrix.reshape(gradient.shape)


class Optimiser:
    """AdamW, but Muon (Jordan and others, 2024) for the given matrices, which then learn sooner."""

    def __init__(self, network: nn.Module, matrices: list[Tensor], rate: float, decay: float):
        self.network, self.matrices, self.rate = network, matrices, rate
        self.momenta = [torch.zeros_like(matrix) for matrix in matrices]
        others = [p for p in network.parameters() if not any(p is matrix for matrix in matrices)]
        self.adam = torch.optim.AdamW(others, weight_decay=decay)

    def step(self, loss: Tensor, progress: float) -> None:
        """Lowers the loss. The progress of the training runs from 0 to 1."""
        pace = min(progress / WARM_UP, 1, (1 - progress) / COOL_DOWN)
        self.network.zero_grad(set_to_none=True)
        torch.autograd.backward(loss)
        self.adam.param_groups[0]["lr"] = pace * self.rate
        self.adam.step()
        with torch.no_grad():
            for matrix, momentum in zip(self.matrices, self.momenta):
                assert matrix.grad is not None
                momentum.mul_(MOMENTUM).add_(matrix.grad)
                direction = orthogonalised(matrix.grad + MOMENTUM * momentum)
                matrix -= pace * MATRIX_RATE * (direction + MATRIX_DECAY * matrix)
