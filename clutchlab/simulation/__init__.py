"""Models that need a numerical solver. All of them work in coherent SI units."""
