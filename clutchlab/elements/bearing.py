"""Basic rating life of a rolling bearing: the life that 90 % of bearings reach under a constant load."""

import sympy as sp

from clutchlab.worksheet import Scalar, formula


@formula
def rating_revolutions(rating: Scalar, load: Scalar, exponent: Scalar) -> Scalar:
    """Life in revolutions, from the dynamic load `rating`. The `exponent` is 3 for balls and 10/3 for rollers.

    >>> round(rating_revolutions(20e3, 10e3, 3))
    8000000
    """
    return 10**6 * (rating / load) ** exponent


@formula
def running_time(revolutions: Scalar, speed: Scalar) -> Scalar:
    """The time in seconds that these revolutions take at `speed` in rad/s."""
    return 2 * sp.pi * revolutions / speed


@formula
def rating_life(rating: Scalar, load: Scalar, exponent: Scalar, speed: Scalar) -> Scalar:
    """Life in seconds at `speed` in rad/s.

    >>> round(rating_life(42300, 1680, 3, 261.8) / 3600)
    106415
    """
    return running_time(rating_revolutions(rating, load, exponent), speed)
