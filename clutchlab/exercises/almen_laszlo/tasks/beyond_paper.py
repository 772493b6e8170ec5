"""Tasks of part C: stacks, contact flats, and the accuracy of the formula."""

import sympy as sp

from clutchlab.assessment import ModelTask, NumberTask, PredictTask

_F, _F_st, _s, _s_st, _L_0, _n_p, _n_s = sp.symbols("F F_st s s_st L_0 n_p n_s", positive=True)
_C, _t, _h_0, _K_4, _t_thin, _h_thin = sp.symbols("C t h_0 K_4 t' h'_0", positive=True)

_FORCES = {"the force on the stack": _F_st, "the forces of the discs": -_n_p * _F}
_DEFLECTIONS = {"the deflection of the stack": _s_st, "the deflections of the discs": -_n_s * _s}
_LENGTHS = {"the free length": _L_0, "the cone heights": -_n_s * _h_0, "the thicknesses": -_n_s * _n_p * _t}
_FORCE_SUM, _DEFLECTION_SUM, _LENGTH_SUM = (sp.Add(*terms.values()) for terms in (_FORCES, _DEFLECTIONS, _LENGTHS))

stack_model = ModelTask(
    terms=lambda: [_FORCES, _DEFLECTIONS, _LENGTHS],
    unknowns=[_F_st, _s_st, _L_0],
    known={_C: _F / (_t * _s * ((_h_0 - _s) * (_h_0 - _s / 2) + _t**2))},  # equation (1)
    units={_F: "N", _F_st: "N", _n_p: "", _n_s: ""} | dict.fromkeys((_s, _s_st, _L_0, _t, _h_0), "m"),
    mistakes={
        "The two counts are exchanged. Which discs deflect together, and which carry the same force?": lambda: [
            _F_st - _n_s * _F,
            _s_st - _n_p * _s,
            _LENGTH_SUM,
        ],
        "Every packet carries the whole force, so more packets do not increase it.": lambda: [
            _F_st - _n_p * _n_s * _F,
            _DEFLECTION_SUM,
            _LENGTH_SUM,
        ],
        "Nested discs deflect together, so a packet deflects only as far as one disc.": lambda: [
            _FORCE_SUM,
            _s_st - _n_p * _n_s * _s,
            _LENGTH_SUM,
        ],
        "Nested discs lie inside each other, so a packet contains the cone height only once.": lambda: [
            _FORCE_SUM,
            _DEFLECTION_SUM,
            _L_0 - _n_p * _n_s * (_h_0 + _t),
        ],
        "Each nested disc adds its own thickness to the height of a packet.": lambda: [
            _FORCE_SUM,
            _DEFLECTION_SUM,
            _LENGTH_SUM.subs(_n_p, 1),
        ],
        "That length belongs to one packet, not to the whole stack.": lambda: [
            _FORCE_SUM,
            _DEFLECTION_SUM,
            _LENGTH_SUM.subs(_n_s, 1),
        ],
        "The discs of a packet share the stack's force, and each of them carries $F$.": lambda: [
            _F_st - _F,
            _DEFLECTION_SUM,
            _LENGTH_SUM,
        ],
    },
    hint="Cut the stack between two packets: which force acts there, and how many discs share it? Then find the "
    "deflection and the height of one packet.",
    solution="Nested discs act in parallel: `sp.Eq(F_st, n_p * F)`. Packets act in series: `sp.Eq(s_st, n_s * s)`. "
    "A packet is as high as one cone and all its thicknesses: `sp.Eq(L_0, n_s * (h_0 + n_p * t))`.",
)


def _stack_length(nested: int, packets: int) -> float:
    """For the lesson's catalogue disc, which is 6 mm thick and has a cone height of 5.1 mm."""
    return packets * (5.1 + nested * 6)


stack = NumberTask(
    answer=lambda: _stack_length(3, 4),
    unit="mm",
    mistakes={
        "The counts are exchanged. Nested discs add force, and packets add deflection.": lambda: _stack_length(4, 3),
        "Three packets reach that deflection only when almost flat. Stop at three quarters.": lambda: _stack_length(
            3, 3
        ),
        "Two nested discs give too little force. Round the count up.": lambda: _stack_length(2, 4),
        "Nested discs share one cone height: each further disc adds only its thickness.": lambda: _stack_length(1, 12),
    },
    hint="Compare the required force and deflection with those of one disc at three quarters of its cone height. Both "
    "counts must be whole numbers.",
    solution=lambda: (
        "The force needs 100 kN / 37.5 kN = 2.7, so $n_p$ = 3. The deflection needs 14 mm / 3.825 mm = 3.7, so $n_s$ = "
        f"4. The stack has twelve discs, and $L_0$ = 4 × (5.1 + 3 × 6) mm = {_stack_length(3, 4):.1f} mm."
    ),
)

_BENDING = _C * _t_thin**3 * _s
_STRETCHING = _C * _t_thin * _s * (_h_thin - _s) * (_h_thin - _s / 2)

flats = ModelTask(
    terms=lambda: {"the bending term": _K_4**2 * _BENDING, "the stretching term": _K_4**4 * _STRETCHING},
    units={_C: "N/m^4", _K_4: ""} | dict.fromkeys((_s, _t_thin, _h_thin), "m"),
    mistakes={
        "That is the force at the edges. The flats have a shorter lever arm.": lambda: (
            _K_4 * _BENDING + _K_4**3 * _STRETCHING
        ),
        "The lever ratio of the force is inverted. A shorter arm needs a greater force.": lambda: (
            _BENDING + _K_4**2 * _STRETCHING
        ),
        "The ratio of the deflections is inverted. The edges lie further apart, so they move further.": lambda: (
            _BENDING + _STRETCHING / _K_4**2
        ),
        "Equation (1) needs the deflection and the cone height at the edges, not at the flats.": lambda: (
            _K_4 * (_BENDING + _STRETCHING)
        ),
        "The cone height is also measured at the flats, so convert it as you did the deflection.": lambda: (
            _K_4**2 * (_BENDING + _STRETCHING.subs(_s, _K_4 * _s) / _K_4)
        ),
    },
    hint="The flats act like the supports of section 6. First convert the deflection and the cone height to the edges, "
    "where equation (1) applies. Then convert the force back to the flats.",
    solution="At the edges, the deflection and the cone height are $K_4$ times as large as at the flats. At the flats, "
    "the force is $K_4$ times as large as at the edges: "
    "`K_4 * spring_force.subs({s: K_4 * s, h_0: K_4 * h_thin, t: t_thin})`.",
)

main_error = PredictTask(
    answer="modulus",
    replies={
        "modulus": "The simplest of the three assumptions causes nearly all of the error.",
        "angles": "The exact geometry changes the force of this shallow cone by less than 1 %.",
        "rigid": "The cross-section stays almost straight over the whole stroke, so this assumption is very good.",
    },
    solution="A wide plate is stiffer than a bar because its material cannot contract sideways. The hoops of a narrow "
    r"ring can contract almost freely, so their modulus is close to $E$. Since $E = E'\,(1 - \nu^2)$, the force falls "
    r"by the fraction $\nu^2$, which is 9 % for steel.",
)
