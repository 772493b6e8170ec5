import math
import random

import numpy as np
import pint
import pytest
import sympy as sp

from clutchlab import InputError
from clutchlab.worksheet.parsing import answer_to_number, to_number


@pytest.mark.parametrize(
    ("typed", "unit", "value"),
    [
        ("38 t", "kg", 38000),
        ("2,5mm", "m", 0.0025),
        (" 1\u202f200,5 Nm ", "N*m", 1200.5),
        ("1,200", "mm", 1.2),
        ("12 Nm", "N*mm", 12000),
        ("5 N·m", "N*mm", 5000),
        ("5 N.m", "N*mm", 5000),
        ("5 kN m", "N*m", 5000),
        ("−1.5×10^3 N/mm²", "MPa", -1500),
        ("2e5 N.mm-2", "MPa", 2e5),
        ("3 N/mm2", "MPa", 3),
        ("1 in", "mm", 25.4),
        ("3000 1/min", "rpm", 3000),
        ("3000 min⁻¹", "rpm", 3000),
        ("3000 min^-1", "rad/s", 100 * math.pi),
        ("3000 /min", "rpm", 3000),
        ("50 Hz", "rpm", 3000),
        ("115 s^-1", "rad/s", 115),
        ("1.19 1/s^2", "rad/s^2", 1.19),
        ("3.141592653589793 rad/s", "rpm", 30),
        ("1 1/min", "1/h", 60),
        ("5 h-1", "1/h", 5),
        ("313.15 K", "degC", 40),
        ("104 °F", "degC", 40),
        ("40 C", "degC", 40),
        ("105 °C", "K", 105),
        ("58 W/mK", "W/(m*K)", 58),
        ("0.54 kJ/kgK", "J/(kg*K)", 540),
        ("540 J/(kg °C)", "J/(kg*K)", 540),
        ("11 W/m²K", "W/(m^2*K)", 11),
        ("16 kgm2", "kg*m^2", 16),
        ("12.5 µm", "mm", 0.0125),
        ("11°", "deg", 11),
        ("1 rad", "deg", 180 / math.pi),
        ("95 %", "", 0.95),
        ("36 km/h", "m/s", 10),
        ("1 bar", "MPa", 0.1),
        (np.float32(2), "mm", 2),
        (pint.Quantity(2, "kN*m"), "N*m", 2000),
        (pint.Quantity(2, "N/mm^2"), "kPa", 2000),
    ],
)
def test_what_people_type(typed, unit, value):
    assert to_number(typed, unit, "x") == pytest.approx(value)


@pytest.mark.parametrize(
    ("typed", "unit", "cause"),
    [
        ("5 N", "mm", "wrong dimension"),
        ("5 deg", "", "wrong dimension"),
        ("15 %", "deg", "wrong dimension"),
        ("5 rpm", "1/h", "wrong dimension"),
        ("5 wombats", "mm", "not a known unit"),
        ("5 mm^9^9^9^9", "mm", "not a known unit"),
        ("38 tons", "kg", "more than one meaning.*tonne"),
        ("38 Ton", "kg", "more than one meaning"),
        ("2 Mm", "mm", "more than one meaning.*millimetre"),
        ("2 mPa", "MPa", "more than one meaning.*megapascal"),
        ("2 mn", "N", "more than one meaning"),
        ("2 mw", "kW", "more than one meaning"),
        ("2 gr", "kg", "more than one meaning"),
        ("11 grad", "deg", "more than one meaning"),
        ("3000 °/min", "rpm", "more than one meaning"),
        ("5 mm", "mm^2", "wrong dimension"),
        ("5 Nm", "mm", "wrong dimension"),
        ("5 NM", "mm", "wrong dimension"),
        ("5 kn", "km/h", "wrong dimension"),
        ("5 ms", "m/s", "wrong dimension"),
        ("5 kg", "N", "wrong dimension"),
        ("5 N/(mm mm)", "N", "wrong dimension"),
        ("5 delta_degC", "degC", "wrong dimension"),
        ("5 MWatt", "kW", "not a known unit"),
        ("5 r", "deg", "not a known unit"),
        ("5 decibel", "", "not a known unit"),
        ("10² mm", "mm", "not a known unit"),
        ("1½ mm", "mm", "not a known unit"),
        ("±2 mm", "mm", "not a number"),
        (np.complex128(1 + 2j), "mm", "one number"),
        (sp.zoo, "mm", "finite"),
        (sp.Pow(10, 10**10, evaluate=False), "mm", "too large"),
        ("2*3 mm", "mm", "not a known unit"),
        ("1,234.5", "mm", "thousands"),
        ("1.2.3", "mm", "not a number"),
        ("nan", "mm", "not a number"),
        ("", "mm", "not a number"),
        ("1e999", "mm", "finite"),
        ("1" * 81, "mm", "longer than"),
        (math.nan, "mm", "finite"),
        ((2, 5), "mm", "decimal comma"),
        (True, "mm", "one number"),
        (np.ones(2), "mm", "one number"),
    ],
)
def test_what_is_refused(typed, unit, cause):
    with pytest.raises(InputError, match=f"^gap.*{cause}"):
        to_number(typed, unit, "gap")


UNITS = pint.UnitRegistry()
SPELLINGS = {
    "N*m": "N∙m|N⋅m|N•m|N×m|N x m|N-m|NM|nm|Nm.|[Nm]|Нм|Н·м|newton metres|Newtonmeter|njutnmetara",
    "kN*m": "KNm|knm|KN m|kN·m|кНм|kilonewton-metres",
    "lbf*ft": "lbf ft|lb-ft|ft-lbs|ftlb|ft·lbf",
    "rpm": "o/min|vrt/min|vrt./min|okr./min|ot/min|ot.min-1|obr/min|U/min|Upm|RPM|r/min|rev/min|1/мин|врт/мин|об/мин"
    "|min−1|min^(-1)|revolutions per minute|okretaja u minuti|otáček za minutu|vrtljajev na minuto",
    "revolution/s": "Hz|hz|hertz|rps|o/s|Гц",
    "kilorevolution/s": "kHz|KHZ|kilohertz",
    "degC": "℃|° C|ºC|˚C|oC|°c|°С|deg C|degrees Celsius|Grad Celsius|stupnjeva Celzija|stupňů Celsia|stopinj Celzija",
    "degF": "℉|degrees F|Fahrenheit",
    "degree": "°|º|degrees|Grad|stupnjeva|stupňů|stopinj|степени",
    "tonne": "t|T|т|tonnes|metric tons|tona|tun|Tonnen|тони|Mg",
    "short_ton": "short tons|short_ton",
    "kg": "KG|Kg|kgs|кг|kilograma|Kilogramm",
    "mm": "MM|㎜|мм|millimetres|milimetara|milimetrů|Millimeter",
    "mm**2": "mm2|mm²|mm^{2}|sq mm|square millimetres|мм2",
    "MPa": "Mpa|mpa|MPA|МПа|N/mm2|N mm-2|Nmm-2|N per square millimetre|megapaskala",
    "MW": "MW|Mwatt|megawatts",
    "kW": "KW|kw|Kw|кВт|kilovata|kwatt|kJ/s",
    "metric_horsepower": "PS|KS|metric horsepower",
    "km/h": "kmh|kph|kmph|KM/H|km/hod|km/sat|км/ч|km·h⁻¹|kmh-1|km per hour",
    "m/s": "ms-1|m s⁻¹|m/sec|m/sek",
    "hour": "hrs|sati|hodin|ur|Std.|часа",
    "J/kg/K": "J/kg K|J/kg·K|J/kg°C|J/kg/K|Jkg-1K-1|J·kg⁻¹·K⁻¹",
    "mm**3/MPa": "mm³/(N/mm²)",
    "percent": "%|％|per cent|posto|procent|odstotkov|Prozent",
}
DECLARED = ["N*m", "rad/s", "degC", "deg", "kg", "mm", "mm^2", "MPa", "kW", "m/s", "s", "J/(kg*K)", "mm^3/MPa", "N", ""]


def declared_like(unit):
    root = UNITS.get_root_units(unit)[1]
    return next(declared for declared in DECLARED if UNITS.get_root_units(declared)[1] == root)


@pytest.mark.parametrize("meant", SPELLINGS)
def test_each_usual_spelling_has_the_size_that_pint_gives(meant):
    unit = declared_like(meant)
    for typed in SPELLINGS[meant].split("|"):
        assert to_number(f"7,5 {typed}", unit, "x") == pytest.approx(UNITS.Quantity(7.5, meant).m_as(unit)), typed


def test_english_units_and_pint_quantities_keep_their_sizes():
    names = "in inches ft yd mi thou nm um dm lb oz slug mg lbf kgf kip daN MN mN dyn psi ksi atm at bar mbar hPa torr"
    names += " mmHg hp horsepower cal kcal Btu erg Wh MWh MJ mph knots ms min hr day week year a mrad arcmin rps ppm"
    for typed in names.split():
        quantity, unit = UNITS.Quantity(3, typed), declared_like(typed)
        for value in (f"3 {typed}", quantity):
            assert to_number(value, unit, "x") == pytest.approx(quantity.m_as(unit), rel=1e-9, abs=0), typed


def test_an_angle_may_have_minutes():
    assert to_number("10° 24′ 36″", "deg", "x") == pytest.approx(10.41)


def test_an_answer_may_be_an_uncertainty_or_the_solution_of_an_equation():
    x = sp.Symbol("x")
    solved = [sp.solve(2 * x - 5), sp.solve(2 * x - 5, dict=True), sp.solveset(2 * x - 5), sp.Eq(2.5, x)]
    for answer in ("±2,5 mm", "+/- 2.5", "≈ 2.5", np.array([2.5]), sp.Limit(5 * x / (2 * x + 1), x, sp.oo), *solved):
        assert answer_to_number(answer, "mm", "x") == 2.5


def test_any_text_gives_a_number_or_the_one_error():
    generator, pieces = random.Random(0), [*"0123456789,.-+e^*/()°% ²", "mm", "N", "degC", "min", "dB", "pi", "_"]
    for _ in range(3000):
        typed = "1" + "".join(generator.choices(pieces, k=generator.randint(1, 6)))
        try:
            value = to_number(typed, generator.choice(["mm", "", "rpm", "degC"]), "x")
        except InputError:
            continue
        assert math.isfinite(value), typed
