"""A rectangular study area in its own axes, since plots are seldom laid out along grid north."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..studyarea import StudyArea

# Surveyed and reprojected corners are never quite square.
_SLACK = 1e-3


@dataclass(frozen=True)
class Rectangle:
    """A ``corner``, the unit vectors of the two sides as the rows of ``axes``, and the lengths of the ``sides``."""

    corner: np.ndarray
    axes: np.ndarray
    sides: np.ndarray

    def wrap(self, xy: np.ndarray) -> np.ndarray:
        """Positions along the sides, with opposite sides joined."""
        # The remainder of a tiny negative number rounds up to the side itself.
        return _turn(xy - self.corner, self.axes) % self.sides % self.sides

    def shift(self, xy: np.ndarray, shares: np.ndarray) -> np.ndarray:
        """The points moved round the torus by these shares of the sides."""
        return self.corner + _turn((self.wrap(xy) + shares * self.sides) % self.sides, self.axes.T)

    def overlap(self, shifts: np.ndarray) -> np.ndarray:
        """The share of the rectangle that it still covers after each shift."""
        left = np.maximum(1 - np.abs(_turn(shifts, self.axes)) / self.sides, 0)
        return left[..., 0] * left[..., 1]


def rectangle_of(area: StudyArea, slack: float = _SLACK) -> Rectangle | None:
    """The rectangle, at any angle, that the area fills but for a share ``slack``; None if there is none."""
    start, end = area.edges
    dx, dy = (end - start)[np.argmax(np.hypot(*(end - start).T))]
    angle = 0.0 if area.is_rectangle else (np.arctan2(dy, dx) + np.pi / 8) % (np.pi / 2) - np.pi / 8
    axes = np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])
    origin = np.array(area.bounds[:2])
    turned = _turn(start - origin, axes)
    sides = np.ptp(turned, axis=0)
    if area.area < sides.prod() * (1 - slack):
        return None
    return Rectangle(origin + _turn(turned.min(axis=0), axes.T), axes, sides)


def _turn(xy: np.ndarray, axes: np.ndarray) -> np.ndarray:
    x, y = xy[..., 0], xy[..., 1]
    return np.stack([x * along_x + y * along_y for along_x, along_y in axes], axis=-1)
