"""What every benchmark shares: timing in a fresh process, peak memory, the peers in R, and the printed rows.

Importing this module makes the checkout importable as ``ecopattern``.
"""

from __future__ import annotations

import csv
import importlib.util
import multiprocessing
import resource
import subprocess
import sys
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

ROOT = Path(__file__).resolve().parents[1]
DATA = ROOT.parent / "shared" / "data"

_spec = importlib.util.spec_from_file_location("ecopattern", ROOT / "__init__.py")
if _spec is not None and "ecopattern" not in sys.modules:
    sys.modules["ecopattern"] = importlib.util.module_from_spec(_spec)

from ecopattern.core.progress import Progress  # noqa: E402

missed: list[str] = []


@dataclass(frozen=True)
class Measure:
    seconds: float
    megabytes: float = float("nan")
    # The longest time without a look at the cancel flag, and without a change in the progress.
    deaf: float = float("nan")
    still: float = float("nan")


def _measure(prepare: Callable[..., Callable[[Progress], Any]], arguments: tuple[Any, ...], repeats: int) -> Measure:
    work = prepare(*arguments)
    runs = []
    for _ in range(repeats):
        looks, moves = [time.perf_counter()], {-1.0: time.perf_counter()}

        def report(fraction: float, moves: dict[float, float] = moves) -> None:
            moves.setdefault(fraction, time.perf_counter())

        def cancelled(looks: list[float] = looks) -> bool:
            looks.append(time.perf_counter())
            return False

        work(Progress(report, cancelled))
        end = time.perf_counter()
        runs.append((end - looks[0], np.diff([*looks, end]).max(), np.diff([*moves.values(), end]).max()))
    seconds, deaf, still = min(runs)
    return Measure(seconds, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024, deaf, still)


def measure(prepare: Callable[..., Callable[[Progress], Any]], *arguments: Any, repeats: int = 3) -> Measure:
    """The best of ``repeats`` runs of ``prepare(*arguments)(progress)``, in a process of its own."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(_measure, prepare, arguments, repeats).result()


def measure_r(setup: str, work: str, repeats: int = 1) -> Measure:
    """The best elapsed time of the R expression ``work``, after ``setup``."""
    script = f"{setup}\ncat(min(replicate({repeats}, system.time({{{work}}})[['elapsed']])))"
    done = subprocess.run(["Rscript", "-"], input=script, capture_output=True, text=True, check=True)
    return Measure(float(done.stdout.split()[-1]))


def read(name: str) -> dict[str, list[str]]:
    """The columns of one of the public data sets."""
    csv.field_size_limit(10**8)
    with (DATA / f"{name}.csv").open(newline="", encoding="utf-8") as file:
        header, *rows = csv.reader(file)
    return {title: list(values) for title, values in zip(header, zip(*rows))}


def _row(label: str, text: str, met: bool) -> None:
    print(f"{label:<58}{text}  {'ok' if met else 'MISSED'}", flush=True)
    if not met:
        missed.append(label)


def compare(label: str, ours: Measure, peer: Measure, at_most: float, megabytes: float = 500) -> None:
    """Print our time beside a peer's; the target is a ratio of ``at_most``."""
    ratio = ours.seconds / peer.seconds
    text = f"{ours.seconds:9.4f} s / {peer.seconds:9.4f} s = {ratio:7.4f} (target {at_most:g}) {ours.megabytes:5.0f} MB"
    _row(label, text, ratio <= at_most and ours.megabytes < megabytes)


def scale(label: str, tenth: Measure, full: Measure, megabytes: float = 1000) -> None:
    """Print a large job beside one of a tenth of its size."""
    text = (
        f"{tenth.seconds:7.1f} s {tenth.megabytes:5.0f} MB -> {full.seconds:7.1f} s {full.megabytes:5.0f} MB; "
        f"cancel seen within {full.deaf:.2f} s, progress moves within {full.still:.1f} s"
    )
    _row(label, text, full.megabytes < megabytes and full.deaf < 1)
