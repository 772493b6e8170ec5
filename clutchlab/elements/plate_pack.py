"""A pack of clutch plates with friction in their guides, so that each transmits less axial force than it receives.

Table 3.3 of L. Birtić's thesis takes the guides to lie at the linings' mean radius. For a guide at another radius,
multiply its friction coefficient by the linings' mean radius divided by the guide's radius.
"""

from clutchlab.worksheet import Scalar, formula


@formula
def force_ratio(friction: Scalar, guide_friction: Scalar) -> Scalar:
    """The force behind a plate divided by the force in front of it. At zero or less the plate jams in its guides.

    >>> round(force_ratio(0.35, 0.35), 3)
    0.782
    """
    return (1 - friction * guide_friction) / (1 + friction * guide_friction)


@formula
def effective_pairs(ratio: Scalar, pairs: Scalar) -> Scalar:
    """The number of fully clamped friction pairs that would transmit the same torque. `ratio` must be less than 1.

    >>> round(effective_pairs(force_ratio(0.35, 0.35), 4), 2)
    2.87
    """
    return (1 - ratio**pairs) / (1 - ratio)


@formula
def alternating_pairs(disc_ratio: Scalar, plate_ratio: Scalar, discs: Scalar) -> Scalar:
    """The effective pairs of a pack whose driven and intermediate plates transmit different fractions of the force.

    >>> round(alternating_pairs(0.342, 0.829, 2), 2)
    1.72
    """
    return (1 + disc_ratio) * effective_pairs(disc_ratio * plate_ratio, discs)
