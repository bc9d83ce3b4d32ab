"""Time EcoPattern beside its peers, and print ratios and peak memory. Exits with 1 if a target is missed.

Usage: scripts/benchmark [MODULE ...] [--only peers|scale]
"""

from __future__ import annotations

import argparse
import importlib
import pkgutil
import sys

import harness
import speed


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("modules", nargs="*", default=[each.name for each in pkgutil.iter_modules(speed.__path__)])
    parser.add_argument("--only", choices=["peers", "scale"])
    options = parser.parse_args()
    for part in [options.only] if options.only else ["peers", "scale"]:
        for name in options.modules:
            module = importlib.import_module(f"speed.{name}")
            if hasattr(module, part):
                getattr(module, part)()
    return 1 if harness.missed else 0


if __name__ == "__main__":
    sys.exit(main())
