"""Type names that several layers share."""

from collections.abc import Callable
from typing import Any, TypeAlias

from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]  # Real, or complex where a point of a plane is one number.
Point: TypeAlias = tuple[float, float]
Progress: TypeAlias = Callable[[float, str], object]  # Long work tells it the share done, and a few words.
