import sys
from pathlib import Path

import pytest


def need_dask():
    if sys.platform == "linux" and not Path("/proc/meminfo").exists():
        pytest.skip("Dask needs /proc, which this chroot lacks")
    return pytest.importorskip("distributed")


def local_cluster():
    """Two worker processes on the loopback address."""
    distributed = need_dask()
    return distributed.LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None)
