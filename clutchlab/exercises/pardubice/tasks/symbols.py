"""The notebook's symbols, with their units."""

import sympy as sp

UNITS: dict[sp.Symbol, str] = {}


def _symbols(names: str, unit: str) -> list[sp.Symbol]:
    made = [sp.Symbol(name, positive=True) for name in names.split(", ")]
    UNITS.update(dict.fromkeys(made, unit))
    return made


F_b, F_sc, F_O, F_mc, F_ped, F_A = _symbols("F_b, F_{sc}, F_O, F_{mc}, F_{ped}, F_A", "N")
L_1, L_2, L_ped, L_mc, x = _symbols("L_1, L_2, L_{ped}, L_{mc}, x", "mm")
D_sc, D_mc, h, b = _symbols("D_{sc}, D_{mc}, h, b", "mm")
s_mc, s_sc, s_port = _symbols("s_{mc}, s_{sc}, s_{port}", "mm")
ds_b, ds_sc, ds_mc, ds_ped = _symbols(r"\delta s_b, \delta s_{sc}, \delta s_{mc}, \delta s_{ped}", "mm")
p, sigma, sigma_D, sigma_L = _symbols("p, sigma, sigma_D, sigma_L", "MPa")
S, i_ped = _symbols("S, i_{ped}", "")
(k_V,) = _symbols("k_V", "mm^3/MPa")
Q, M, y = sp.symbols("Q M y", real=True)
UNITS |= {Q: "N", M: "N*m", y: "mm"}
A_sc, A_mc = sp.pi * D_sc**2 / 4, sp.pi * D_mc**2 / 4


def units_of(*symbols: sp.Symbol) -> dict[sp.Symbol, str]:
    return {symbol: UNITS[symbol] for symbol in symbols}
