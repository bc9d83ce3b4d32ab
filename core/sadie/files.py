"""The output file of the original red-blue program (Perry and Conrad), which its companion programs read."""

from __future__ import annotations

import numpy as np


def cluster_dat(xy: np.ndarray, v: np.ndarray) -> str:
    """The text of ``cluster.dat``: by rising v, each unit's x, y, v and the mean of the v at least as extreme."""
    order = np.lexsort((xy[:, 1], xy[:, 0], v))
    ordered = v[order]
    below, above = ordered[ordered < 0], ordered[ordered >= 0][::-1]
    means = [np.cumsum(side) / np.arange(1, len(side) + 1) for side in (below, above)]
    rows = zip(xy[order], ordered, np.concatenate([means[0], means[1][::-1]]))
    return "".join(f"{x:22.10f} {y:22.10f} {index:11.5f} {mean:11.5f}\r\n" for (x, y), index, mean in rows)
