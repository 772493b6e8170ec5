"""A rectangular bar with a pocket in each wide face, which leaves an I-section. With no pocket it is a plain bar.

`height` is the wide face and `width` the narrow one. Each pocket is `pocket_height` by `pocket_depth`, and central.
"""

from clutchlab.worksheet import Scalar, formula


@formula
def area(height: Scalar, width: Scalar, pocket_height: Scalar, pocket_depth: Scalar) -> Scalar:
    """Area of the cross-section.

    >>> area(32, 8, 26, 2)
    152.0
    """
    return height * width - 2 * pocket_height * pocket_depth


@formula
def strong_second_moment(height: Scalar, width: Scalar, pocket_height: Scalar, pocket_depth: Scalar) -> Scalar:
    """Second moment of area for a load along the height. The extreme fibre is at half the height.

    >>> round(strong_second_moment(32, 8, 26, 2))
    15987
    """
    return (width * height**3 - 2 * pocket_depth * pocket_height**3) / 12


@formula
def weak_second_moment(height: Scalar, width: Scalar, pocket_height: Scalar, pocket_depth: Scalar) -> Scalar:
    """Second moment of area (two flanges and web) for a load along the width. The extreme fibre is at half of it.

    >>> round(weak_second_moment(32, 8, 26, 2))
    395
    """
    return ((height - pocket_height) * width**3 + pocket_height * (width - 2 * pocket_depth) ** 3) / 12


@formula
def bending_stress(moment: Scalar, second_moment: Scalar, depth: Scalar) -> Scalar:
    """Maximum bending stress in a symmetric section. `depth` is its dimension in the direction of the load."""
    return moment * depth / (2 * second_moment)
