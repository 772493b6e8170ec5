"""A part with a uniform temperature and no heat loss. `share` is the fraction of the friction work that it absorbs."""

from clutchlab.worksheet import Scalar, formula


@formula
def temperature_rise(work: Scalar, share: Scalar, mass: Scalar, specific_heat: Scalar) -> Scalar:
    """Rise of the mean temperature. The friction surface is hotter than the mean.

    >>> round(temperature_rise(139550, 0.5, 1.2277, 477))
    119
    """
    return share * work / (mass * specific_heat)


@formula
def work_for_rise(rise: Scalar, share: Scalar, mass: Scalar, specific_heat: Scalar) -> Scalar:
    """The friction work that raises the part's temperature by `rise`."""
    return rise * mass * specific_heat / share
