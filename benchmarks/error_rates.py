"""How often each test rejects at the 5% level, under its null hypothesis and under an alternative.

Usage: scripts/python benchmarks/error_rates.py [MODULE ...] [--null 1000] [--power 200] [--processes 2]
"""

from __future__ import annotations

import argparse
import importlib
import pkgutil
import zlib
from collections import defaultdict
from concurrent.futures import ProcessPoolExecutor
from functools import partial

import numpy as np
import rates
from scipy.stats import binomtest

from ecopattern.core.montecarlo import MonteCarlo

LEVEL = 0.05


def one_trial(study: rates.Study, area: str, alternative: bool, index: int) -> dict[str, bool]:
    generator = np.random.default_rng([zlib.crc32(f"{study.name} {area}".encode()), alternative, index])
    mc = MonteCarlo(study.simulations, int(generator.integers(2**31)), LEVEL, threads=1)
    return study.trial(rates.AREAS[area], alternative, generator, mc)


def describe(rejections: list[bool], null: bool) -> str:
    low, high = binomtest(int(sum(rejections)), len(rejections)).proportion_ci()
    remark = "" if not null else " conservative" if high < LEVEL else " **too often**" if low > LEVEL else ""
    return f"{100 * np.mean(rejections):.1f} ({100 * low:.1f}–{100 * high:.1f}){remark}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("modules", nargs="*", default=[each.name for each in pkgutil.iter_modules(rates.__path__)])
    parser.add_argument("--null", type=int, default=1000)
    parser.add_argument("--power", type=int, default=200)
    parser.add_argument("--processes", type=int, default=2)
    options = parser.parse_args()

    print("| test | simulations | null, rectangle | null, irregular | power, rectangle | power, irregular |")
    print("|---|---|---|---|---|---|")
    with ProcessPoolExecutor(options.processes) as pool:
        for module in options.modules:
            for study in importlib.import_module(f"rates.{module}").STUDIES:
                cells = defaultdict(list)
                for alternative, trials in ((False, options.null), (True, options.power)):
                    for area in rates.AREAS:
                        seen = list(pool.map(partial(one_trial, study, area, alternative), range(trials), chunksize=20))
                        for test in dict.fromkeys(test for trial in seen for test in trial):
                            cells[test] += [""] * (2 * alternative + (area != "rectangle") - len(cells[test]))
                            cells[test].append(describe([t[test] for t in seen if test in t], not alternative))
                for test, row in cells.items():
                    print(
                        "|", " | ".join([test, str(study.simulations), *row, *[""] * (4 - len(row))]), "|", flush=True
                    )


if __name__ == "__main__":
    main()
