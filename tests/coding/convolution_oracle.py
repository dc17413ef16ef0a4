"""Convolutional codes the slow way: NumPy's convolution, and a search through every message."""

from fractions import Fraction
from itertools import product

import numpy as np


def encode(generators, message, terminated):
    """Everything is text of 0s and 1s."""
    streams = [np.convolve(list(map(int, message)), list(map(int, taps))) % 2 for taps in generators]
    steps = np.array(streams).T
    return "".join(map(str, (steps if terminated else steps[: len(message)]).ravel()))


def search(generators, size, terminated, distance):
    """The least distance of any codeword of `size` bits, and every message that reaches it."""
    length = size // len(generators) - (len(generators[0]) - 1) * terminated
    messages = map("".join, product("01", repeat=length))
    distances = {message: distance(encode(generators, message, terminated)) for message in messages}
    least = min(distances.values())
    return least, {message for message, value in distances.items() if value == least}


def nearest_hard(generators, received, terminated):
    return search(generators, len(received), terminated, lambda word: sum(map(str.__ne__, word, received)))


def nearest_soft(generators, samples, terminated, zero_level):
    """By squared Euclidean distance, exactly, for samples of up to four decimals."""
    whole = [round(sample * 10**4) for sample in samples]
    level = {"0": zero_level * 10**4, "1": (-zero_level or 1) * 10**4}

    def distance(word):
        return Fraction(sum((x - level[bit]) ** 2 for x, bit in zip(whole, word, strict=True)), 10**8)

    return search(generators, len(samples), terminated, distance)
