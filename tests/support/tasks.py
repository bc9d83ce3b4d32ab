"""Monte Carlo tasks that other processes can import."""

import time


def shuffles(batch):
    return batch.permutations(12)


def slow_shuffles(batch):
    time.sleep(0.05)
    return shuffles(batch)
