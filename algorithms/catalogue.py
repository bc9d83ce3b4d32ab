"""Every algorithm, in the order of the manual."""

from .compareedgecorrections import CompareEdgeCorrections
from .correlogram import Correlogram
from .crossk import CrossK
from .dispersion import Dispersion
from .importtable import ImportTable
from .kriging import Kriging
from .nearestneighbour import NearestNeighbour
from .neighbourmodel import NeighbourModel
from .quadratcounts import QuadratCounts
from .ripleyk import RipleyK
from .sadie import Sadie
from .sadieassociation import SadieAssociation
from .sadiepoints import SadiePoints
from .simulatepatterns import SimulatePatterns
from .variogram import Variogram

ALGORITHMS = (
    Sadie,
    SadieAssociation,
    Dispersion,
    RipleyK,
    CrossK,
    CompareEdgeCorrections,
    SimulatePatterns,
    SadiePoints,
    NearestNeighbour,
    NeighbourModel,
    Correlogram,
    Variogram,
    Kriging,
    ImportTable,
    QuadratCounts,
)
