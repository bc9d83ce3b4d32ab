"""ecopattern:sadie"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..core import limits
from . import common
from .base import COUNTS, Algorithm
from .io.specs import AS_INPUT, LINE, POLYGON, Block, FileOutput, TableOutput, real, text, whole
from .parameters import Choice, Flag, Number, Option

if TYPE_CHECKING:
    from .job import Job

RANKS = Flag(
    "RANKS",
    "Analyse ranks",
    "The non-parametric version: each value is replaced by twice its rank. Use it when a few huge counts would "
    "dominate, or when values are negative.",
)
THRESHOLD = Number(
    "THRESHOLD",
    "Threshold of v",
    "Units with v above this are patches, and with v below minus this are gaps. It describes the map; it is not a "
    "test.",
    advanced=True,
    default=1.5,
    maximum=1000,
)
LI_MADDEN_XU = Flag(
    "LI_MADDEN_XU",
    "Test each unit (Li–Madden–Xu index)",
    "Adds the index u and its p-value for every unit, and rings the significant ones on the map. It needs many more "
    "permutations, so it takes longer.",
    advanced=True,
)
SOLVER = Choice(
    "SOLVER",
    "Transport solver",
    "Both solvers are exact. Automatic uses the Python package POT if it is installed and the survey is small.",
    advanced=True,
    options=(Option("auto", "Automatic"), Option("numpy", "Built in (numpy)"), Option("pot", "POT")),
)

CLASS = text("class", "patch, gap or none")
CLUSTER = whole("cluster", "The number of the patch or gap", key=True)
OUTPUT = TableOutput(
    "OUTPUT",
    "Red-blue units",
    "The input features with their cluster index: red in patches, blue in gaps, sized by |v|.",
    geometry=AS_INPUT,
    columns=(
        real("flow_dist", "Y, the mean distance of the unit's flows: positive for donors, negative for receivers"),
        real("v", "The cluster index: about ±1 in a random arrangement"),
        CLASS,
        CLUSTER,
        real("u", "The Li–Madden–Xu index, if asked for"),
        real("u_p", "The p-value of u, if asked for"),
    ),
)
SUMMARY = common.summary(
    real("total", "Sum of the values"),
    real("mean", "Mean of the values"),
    real("variance", "Variance of the values"),
    real("d", "D, the distance to regularity"),
    real("ea", "Mean D of the permutations"),
    real("ia", "Ia, the index of aggregation: above 1 if aggregated"),
    real("pa", "Share of permutations with D at least as large"),
    real("c", "C, the distance to crowding"),
    real("ja", "Ja: above 1 if there is one main cluster"),
    real("qa", "Share of permutations with C at least as small"),
    real("delta", "δ, the distance from the centroid of the units to that of the counts"),
    real("mean_vi", "Mean v of the donors: patchiness"),
    real("p_vi", "Its one-tailed p-value"),
    real("mean_vj", "Mean v of the receivers: gaps"),
    real("p_vj", "Its one-tailed p-value"),
)
CLUSTERS = TableOutput(
    "CLUSTERS",
    "Patches and gaps",
    "A polygon for each patch and gap, with its measures.",
    sunk=-1,
    geometry=POLYGON,
    columns=(
        CLUSTER,
        text("class", "patch or gap"),
        whole("units", "Number of units in it"),
        real("total", "Sum of the values"),
        real("area", "Area"),
        real("mean_v", "Mean v"),
        real("cx", "x of its centroid, in the input's coordinates"),
        real("cy", "y of its centroid, in the input's coordinates"),
        whole("on_edge", "1 if it touches the edge of the study area"),
        real("near_cent", "Distance to the nearest other cluster, between centroids"),
        real("near_edge", "Distance to the nearest other cluster, between boundaries"),
    ),
)
CONTOURS = TableOutput(
    "CONTOURS",
    "Contours of v",
    "Filled bands of the cluster index, clipped to the study area.",
    geometry=POLYGON,
    columns=(real("v_min", "Lower limit of the band"), real("v_max", "Upper limit of the band")),
)
FLOWS = TableOutput(
    "FLOWS",
    "Flows",
    "Arrows from donors to receivers: the least movement that makes all units equal.",
    by_default=False,
    geometry=LINE,
    columns=(real("flow", "Amount moved"), real("distance", "Distance moved")),
)
EDF = TableOutput(
    "EDF",
    "EDF table",
    "The ordered Y of donors and of receivers, beside those of the permutations.",
    by_default=False,
    columns=(
        text("side", "donor or receiver", key=True),
        whole("rank", "Rank, from the lowest", key=True),
        real("observed", "Observed Y"),
        real("mean", "Mean Y of that rank in the permutations"),
        real("lower", "Its 5% point"),
        real("upper", "Its 95% point"),
    ),
)
CLUSTER_DAT = FileOutput(
    "CLUSTER_DAT",
    "cluster.dat",
    "The original SADIE program's output file. With groups, there is a file for each, named after it, and this one "
    "holds the first.",
    by_default=False,
    extension="dat",
)


class Sadie(Algorithm):
    key = "sadie"
    title = "SADIE red-blue analysis"
    short_title = "SADIE"
    heading = COUNTS
    about = (
        "Are the counts aggregated, and where are the patches and gaps?",
        "SADIE finds the least total distance that the individuals would have to move to make all units equal, and "
        "compares it with random permutations of the same counts. Ia above 1 with a small Pa means aggregation. Cover, "
        "NDVI, diameters and other non-negative values are analysed as they are.",
        "Without a study area, the maps cover the units' convex hull, widened by half their spacing.",
        "Limits: {units:,} units, and {values:,} units × simulations.",
    )
    limits = {"units": limits.MAX_SADIE_UNITS, "values": limits.MAX_SADIE_VALUES}
    keywords = "aggregation,patch,gap,cluster,red-blue,counts,traps"
    ordinary = ("units_at_mean",)
    inputs = (
        *(common.SAMPLE_UNITS, common.FIELD, common.STUDY_AREA, common.GROUP_FIELD, RANKS, THRESHOLD, LI_MADDEN_XU),
        *(*common.READING, *common.SIMULATING, SOLVER),
    )
    outputs = (OUTPUT, CLUSTERS, CONTOURS, FLOWS, SUMMARY, EDF, CLUSTER_DAT, *common.REPORTING)

    def perform(self, job: Job) -> None:
        from ..core.sadie.atlas import red_blue_atlas
        from .presentation.stories import sadie as story
        from .presentation.wording import notes

        survey = job.survey(common.SAMPLE_UNITS)
        counts, threshold = survey.values(common.FIELD), job.get(THRESHOLD)
        wants, figures = job.results.wants, job.wants_figures()

        def analyse(sample: Any, mc: Any) -> Any:
            return red_blue_atlas(
                sample.xy,
                counts[sample.rows],
                sample.given_area,
                ranks=job.get(RANKS),
                threshold=threshold,
                solver=job.get(SOLVER),
                local_tests=job.get(LI_MADDEN_XU),
                outlines=figures or wants(CLUSTERS),
                contours=figures or wants(CONTOURS),
                mc=mc,
            )

        cases, frame, alpha = job.each(survey, analyse), survey.frame, job.get(common.SIGNIFICANCE)
        tested = alpha if job.get(LI_MADDEN_XU) else None
        units = OUTPUT if tested else OUTPUT.without("u", "u_p")
        job.write(units, map(_units, cases), lambda: story.units_style(cases, threshold, tested, survey.polygons))
        clusters = [_clusters(case, frame) for case in cases]
        job.write(CLUSTERS, clusters, story.clusters_style)
        bands = (common.band_block(CONTOURS, case.group, case.result.bands, frame) for case in cases)
        job.write(CONTOURS, bands, lambda: story.contours_style(threshold))
        job.write(FLOWS, (_flows(case, frame) for case in cases), lambda: story.flows_style(cases))
        job.write(EDF, (block for case in cases for block in _edf(case)))
        if wants(CLUSTER_DAT):
            _write_cluster_dat(job, cases)
        rows = [SUMMARY.pick(c.result.sadie, note=notes(c.result.notices, "all_in_one_unit")) for c in cases]
        job.summarise(SUMMARY, [Block(case.group, row) for case, row in zip(cases, rows)])
        job.report(story.tell(cases, threshold, job.setting(frame)).with_tables((CLUSTERS, clusters)))


def _units(case: Any) -> Block:
    found, local = case.result, case.result.local
    cluster = [number or None for number in found.clusters.cluster.tolist()]
    values = {
        "flow_dist": found.sadie.flow_dist,
        "v": found.sadie.v,
        "class": found.clusters.classes,
        "cluster": cluster,
    }
    return Block(case.group, values | ({"u": local.u, "u_p": local.p} if local else {}), records=case.sample.rows)


def _clusters(case: Any, frame: Any) -> Block:
    clusters = case.result.outlines
    cx, cy = frame.back([each.centre for each in clusters]).T
    values = CLUSTERS.gather(clusters, cx=cx, cy=cy) | {"class": [each.kind for each in clusters]}
    return Block(case.group, values, frame.polygons(each.geometry for each in clusters))


def _flows(case: Any, frame: Any) -> Block:
    flows, xy = case.result.sadie.flows, case.sample.xy
    return Block(case.group, FLOWS.pick(flows), frame.lines(xy[flows.donor], xy[flows.receiver]))


def _edf(case: Any) -> list[Block]:
    sides = {"donor": case.result.sadie.edf.donors, "receiver": case.result.sadie.edf.receivers}
    return [
        Block(case.group, EDF.pick(edf, side=side, rank=list(range(1, len(edf.observed) + 1))))
        for side, edf in sides.items()
    ]


def _write_cluster_dat(job: Job, cases: list[Any]) -> None:
    from ..core.sadie.files import cluster_dat
    from .io.results import file_name

    with job.results.file(CLUSTER_DAT) as path:
        for index, case in enumerate(cases):
            data = cluster_dat(case.sample.xy, case.result.sadie.v).encode()
            if not index:
                path.write_bytes(data)
            if case.group:
                own = path.with_name(f"{path.stem}-{index + 1}-{file_name(case.group)}{path.suffix}")
                job.results.also_wrote(own)
                own.write_bytes(data)
