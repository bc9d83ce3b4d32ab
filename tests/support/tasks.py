"""Monte Carlo tasks that other processes can import."""


def shuffles(batch):
    return batch.permutations(12)
