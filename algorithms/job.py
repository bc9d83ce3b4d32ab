"""One run of an algorithm: its settings, log, groups and outputs."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from qgis.core import QgsCoordinateReferenceSystem

from ..core.messages import DataError, Message, error_from, notice
from ..core.montecarlo import MonteCarlo
from ..core.progress import Progress
from ..core.scheduler import on_dask
from . import common
from .feedback import ProgressBar
from .io.frame import Frame
from .io.records import Records
from .io.results import Results
from .io.sources import Source, open_source
from .io.specs import Block, TableOutput
from .io.survey import Sample, Survey
from .parameters import Call, Layer, Parameter
from .presentation import report, styles
from .presentation.story import Setting, Story
from .presentation.wording import in_group
from .translation import tr, words

if TYPE_CHECKING:
    from .base import Algorithm

R = TypeVar("R")

_READ, _ANALYSED = 0.03, 0.9


@dataclass(frozen=True)
class Case(Generic[R]):
    """A group that was analysed."""

    sample: Sample
    result: R

    @property
    def group(self) -> str:
        return self.sample.group


class Job:
    def __init__(self, algorithm: Algorithm, call: Call, feedback: Any, stack: ExitStack) -> None:
        self.context = call.context
        # What was analysed, for the names of the layers and the report.
        self.subject = ""
        self._algorithm, self._call, self._feedback, self._stack = algorithm, call, feedback, stack
        self._bar = ProgressBar(feedback)
        self._progress = Progress(self._bar, feedback.isCanceled)
        self.reading = self._progress.part(0, _READ)
        self.results = Results(call, algorithm.outputs, self._progress.part(_ANALYSED, 1), self.warn)
        self._warnings: dict[str, None] = {}
        self._data: list[str] = []
        self._sources: dict[str, str] = {}
        self._failures: dict[str, Message] = {}
        self._summary: list[Block] = []
        self._survey: Survey | None = None

    def get(self, parameter: Parameter) -> Any:
        """A parameter's value, as this algorithm declares it; if it does not, the default."""
        for own in self._algorithm.inputs:
            if own.name == parameter.name:
                return own.read(self._call)
        return getattr(parameter, "default", "")

    def shown(self, parameter: Parameter) -> str:
        return parameter.shown(self._call)

    def source(self, parameter: Layer) -> Source:
        source = open_source(self._call, parameter.name)
        self._sources[parameter.name] = source.name
        self.results.spare(source)
        return source

    def survey(self, parameter: Layer, **options: bool) -> Survey:
        self._survey = Survey(self, parameter, **options)
        return self._survey

    def log(self, text: str) -> None:
        self._feedback.pushInfo(text)

    def describe(self, text: str) -> None:
        """Log a fact about the data, and keep it for the report."""
        self._data.append(text)
        self.log(text)

    def warn(self, message: Message, group: str = "") -> None:
        text = in_group(group, words(message))
        if text not in self._warnings:
            self._warnings[text] = None
            self._feedback.pushWarning(text)

    def remark(self, message: Message, group: str = "") -> None:
        """As `warn`, but what is an ordinary outcome of this algorithm only goes to the log."""
        if message.code in self._algorithm.ordinary:
            self.log(in_group(group, words(message)))
        else:
            self.warn(message, group)

    def monte_carlo(self) -> MonteCarlo:
        settings = (common.SIMULATIONS, common.SEED, common.SIGNIFICANCE, common.THREADS)
        mc = MonteCarlo(
            **{each.name.lower(): self.get(each) for each in settings}, progress=self._progress.part(_READ, _ANALYSED)
        )
        if address := self.get(common.SCHEDULER):
            mc = self._stack.enter_context(on_dask(mc, address))
        self._bar.restart_clock(_READ)
        return mc

    def each(self, survey: Survey, analyse: Callable[[Sample, MonteCarlo], R], last: bool = True) -> list[Case[R]]:
        """Analyse every group. One that cannot be analysed gets a note, unless none can.

        If this is not the ``last`` long step, the progress is left for the next.
        """
        mc, cases = self.monte_carlo().part(0, 1 if last else 0.02), []
        for index, group in enumerate(survey.groups):
            try:
                sample = survey.sample(index)
                for message in sample.notices:
                    self.warn(message, group)
                cases.append(Case(sample, analyse(sample, mc.share(index, len(survey.groups)))))
            except DataError as error:
                self._failures[group] = error.message
                if not group:
                    raise
                self.warn(notice("not_analysed", "Not analysed. {reason}", reason=error.message), group)
            else:
                for message in getattr(cases[-1].result, "notices", ()):
                    self.remark(message, group)
        if not cases:
            group, reason = next(iter(self._failures.items()))
            raise error_from(
                notice("no_group", "No group could be analysed. In “{group}”: {reason}", group=group, reason=reason)
            )
        mc.progress.update(1)
        return cases

    def setting(self, frame: Frame) -> Setting:
        return Setting(frame.unit, self.get(common.SIGNIFICANCE), self.get(common.SIMULATIONS))

    def source_name(self, parameter: str) -> str:
        return self._sources[parameter]

    def wants_figures(self) -> bool:
        return self.results.wants(*common.REPORTING)

    def write(
        self,
        output: TableOutput,
        blocks: Iterable[Block],
        style: Callable[[], Any] | None = None,
        records: Records | None = None,
    ) -> None:
        """Write an output if it was asked for. Pass ``blocks`` as a generator, and nothing is computed otherwise.

        ``records`` are those whose features it carries, if not the input's.
        """
        if not self.results.wants(output):
            return
        survey, renderer, crs = self._survey, style() if style else None, QgsCoordinateReferenceSystem()
        if survey is not None:
            groups = [group for group in survey.groups if group not in self._failures]
            if renderer is not None and len(groups) > 1 and survey.overlapping:
                renderer = styles.by_condition(renderer, [(g, styles.equals("group_id", g)) for g in groups])
            crs = records.crs if records is not None and records.crs.isValid() else survey.frame.crs
            records = records or survey.records
        self.results.table(output, blocks, crs, records, renderer, self.layer_name(output.label))

    def layer_name(self, label: str) -> str:
        name = f"{tr(self._algorithm.short_title)}: {tr(label)}"
        return f"{name} ({self.subject})" if self.subject else name

    def summarise(self, output: TableOutput, blocks: Sequence[Block]) -> None:
        """Write SUMMARY, with a row for each group that failed, and return its first row as outputs."""
        groups = self._survey.groups if self._survey else [""]
        failed = [
            Block(group, {"n": self._survey.size(index), "note": words(self._failures[group])})
            for index, group in enumerate(groups)
            if self._survey and group in self._failures
        ]
        self._summary = sorted([*blocks, *failed], key=lambda block: groups.index(block.group))
        self.write(output, self._summary)
        if groups == [""]:
            for column in self._algorithm.headline_columns():
                self.results.values[column.name.upper()] = blocks[0].column(column)[0]

    def report(self, story: Story) -> None:
        """Log the finding, and write the report and the figures if they were asked for."""
        for group, text in story.findings:
            self.log(in_group(group, text))
        if not self.wants_figures():
            return
        settings = {
            each.name: (tr(each.label), self._sources.get(each.name) or each.shown(self._call))
            for each in self._algorithm.inputs
            if each.name not in (common.SCHEDULER.name, common.THREADS.name)
        }
        page = report.Page(
            title=tr(self._algorithm.title),
            subject=self.subject,
            story=story,
            failures={group: words(reason) for group, reason in self._failures.items()},
            summary=(self._algorithm.summary_output(), self._summary),
            data=self._data,
            warnings=list(self._warnings),
            settings=settings,
            seed=self.get(common.SEED) if common.SEED.name in settings else None,
        )
        report.write(page, self.results, self.warn)
