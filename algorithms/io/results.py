"""The outputs of one run. If the run fails, what it has written is removed."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from ...core.progress import Progress
from ..parameters import Call
from .destinations import Destination, find_destinations
from .loading import present
from .records import Records
from .sinks import write_table
from .specs import Block, Output, RasterOutput, TableOutput


def file_name(text: str) -> str:
    """A user's label as part of a file's name."""
    return re.sub(r"[^\w-]+", "-", text[:40]).strip("-")


class Results:
    def __init__(self, call: Call, outputs: Iterable[Output], progress: Progress) -> None:
        self.values: dict[str, Any] = {}
        self._call = call
        self._progress = progress
        self._destinations = find_destinations(call, outputs)
        self._written: list[Destination] = []
        self._extra_files: list[Path] = []

    def check(self, inputs: Iterable[Path] = ()) -> None:
        for destination in self._destinations.values():
            destination.check(inputs)

    def wants(self, *outputs: Output) -> bool:
        return any(output.name in self._destinations for output in outputs)

    @property
    def step(self) -> Progress:
        """The progress of the next output."""
        count = max(1, len(self._destinations))
        return self._progress.share(min(len(self._written), count - 1), count)

    def table(
        self, output: TableOutput, blocks: Iterable[Block], crs: Any, records: Records | None, renderer: Any, name: str
    ) -> None:
        progress = self.step
        identifier = write_table(self._call, self._begin(output), output, blocks, crs, records, progress)
        self._finish(output, identifier, renderer, name)
        progress.update(1)

    def raster(self, output: RasterOutput, write: Callable[[Path], None], renderer: Any, name: str) -> None:
        with self.file(output) as path:
            write(path)
        self._finish(output, self.values[output.name], renderer, name)

    @contextmanager
    def file(self, output: Output) -> Iterator[Path]:
        """The path to write a file or folder to."""
        method = "parameterAsOutputLayer" if isinstance(output, RasterOutput) else "parameterAsFileOutput"
        self.values[output.name] = self._call.ask(method, output.name)
        destination = Destination(output, Path(self.values[output.name]))
        self._written.append(destination)
        try:
            yield Path(self.values[output.name])
        except OSError:
            raise destination.unwritable() from None

    def also_wrote(self, path: Path) -> None:
        self._extra_files.append(path)

    def _begin(self, output: Output) -> Destination:
        self._written.append(self._destinations[output.name])
        return self._written[-1]

    def _finish(self, output: Output, identifier: str, renderer: Any, name: str) -> None:
        self.values[output.name] = identifier
        self._extra_files += present(self._call.context, identifier, output, renderer, name)

    def roll_back(self) -> None:
        for destination in self._written:
            destination.remove()
        for path in self._extra_files:
            with suppress(OSError):
                path.unlink()
