"""What a column's name and unit mean, in the languages that rigs and students write."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

FORCE, TRAVEL, TIME, OTHER = "force", "travel", "time", "other"
_KGF, _LBF = 9.80665, 4.4482216152605


class Unit(NamedTuple):
    text: str = ""
    quantity: str | None = None  # None: no unit, or one that is not known
    factor: float = 1.0  # to N or mm


# Lower case, since loggers write KN, Kgf and lbF. A mass stands for its weight.
MASSES = {"kg": _KGF, "кг": _KGF, "g": _KGF / 1000, "gram": _KGF / 1000, "grams": _KGF / 1000}
_SPELLINGS = {
    FORCE: {
        "n newton newtons н": 1.0,
        "kn kilonewton kilonewtons кн": 1000.0,
        "dan дан": 10.0,
        "cn": 0.01,
        "kgf kg-f kp кгс": _KGF,
        "gf": _KGF / 1000,
        "tf tonf": 1000 * _KGF,
        "lbf lb lbs lb-f lb_f pound pounds": _LBF,
        "kip kips klbf": 1000 * _LBF,
        "ozf oz": _LBF / 16,
        **MASSES,
    },
    TRAVEL: {
        "mm мм millimeter millimeters millimetre millimetres": 1.0,
        "μm um мкм micron microns micrometer micrometers micrometre micrometres": 0.001,
        "cm см": 10.0,
        "m м meter meters metre metres": 1000.0,
        'in inch inches "': 25.4,
        "mil mils thou": 0.0254,
    },
    TIME: {"s sec secs sek second seconds ms msec μs min minutes hr с сек 秒": 1.0},
    OTHER: {"% pa kpa mpa gpa psi ksi bar v mv volt volts ma hz °c °f deg ° rad nm knm j cycles count segments": 1.0},
}
_UNITS = {
    spelling: (quantity, factor)
    for quantity, units in _SPELLINGS.items()
    for spellings, factor in units.items()
    for spelling in spellings.split()
}
_CASE_MATTERS = {"mN": (FORCE, 0.001), "MN": (FORCE, 1e6)}
_BRACKETS = re.compile(r"[(\[{<]([^()\[\]{}<>]*)[)\]}>]")
# A factor before a unit, as in "x10 N" or "1/100 mm".
SCALE = r"(?:0[.,]0*1|1/10+|[x×*] ?(?:10[\d^-]*|0[.,]\d+)|10\^-?\d)"


@lru_cache(maxsize=4096)
def find_unit(text: str) -> Unit:
    """The unit that a whole cell spells, with or without brackets.

    >>> find_unit("[kN]"), find_unit("N/mm²").quantity
    (Unit(text='kN', quantity='force', factor=1000.0), 'other')
    """
    text = unicodedata.normalize("NFKC", text.replace("Âµ", "µ")).strip(" ()[]{}<>/#").removesuffix(".")
    text = re.sub(r"^(?:in|v|u|w|en) (?=\S)", "", text)
    if known := _CASE_MATTERS.get(text) or _UNITS.get(text.lower()):
        return Unit(text, *known)
    parts = re.split(r"[/*·. -]", text.lower())
    if 1 < len(parts) < 5 and all(part.rstrip("^23") in _UNITS for part in parts):
        return Unit(text, OTHER)
    return Unit(text if any(character.isalpha() for character in text) else "")


def fold(text: str) -> str:
    """Text without case or accents, so that Síla, siła and SILA are one word."""
    letters = unicodedata.normalize("NFKD", text.casefold().replace("ł", "l").replace("đ", "d"))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def _words(whole: str, within: str = "") -> re.Pattern[str]:
    """A pattern for folded text. `within` also counts inside a compound, as in German or Japanese."""
    return re.compile("|".join([rf"\b(?:{'|'.join(fold(whole).split())})\b", *fold(within).split()]))


_FORCE = _words(
    "force forces load loadcell last sila sile obremenitev obtežba opterećenje zatížení zátěž obciążenie nacisk "
    "сила оптоварување товар нагрузка усилие fuerza carga forza carico força charge effort kracht kuvvet erő 力",
    "kraft belastung prüflast 試験力 荷重 试验力 载荷 负荷 力值 하중",
)
# From the travel of the rig or the part down to a gauge on the specimen: the earlier wins where a file has both.
_TRAVELS = (
    _words(
        "xhead stroke hub zdvih skok ход",
        r"cross.?head travers trawers траверс příčník prečk kolbenhub maschinenweg ストローク 行程 横梁",
    ),
    _words(
        "disp displ extension movement actuator piston ram pot hod poves put dráha dráhy droga drogi пат од "
        "carrera corsa course",
        r"travel displacement (?<!nor)weg hub\b verschiebung pomik pomak posuv posun przemieszcz przesunię "
        "поместув перемещ desplazamiento spostamento déplacement deslocamento verplaatsing 変位 位移 변위",
    ),
    _words(
        "defl distance dist compression lvdt upogib odmik progib ugib otklon průhyb stlačení ugięcie "
        "угиб отклон прогиб",
        "deflection durchbiegung auslenkung stauchung einfederung",
    ),
    _words("position pos encoder položaj pozicija poloha pozycja położenie положба позиција posición", "位置"),
    _words(
        "ext elongation deformation strain raztezek deformacija produljenje deformace prodloužení "
        "wydłużenie odkształcenie деформация деформација издолжување deformación allongement",
        "dehnung verformung längenänderung 伸び 变形",
    ),
)
GAUGE_RANK = len(_TRAVELS) - 1
# "Extensometer travel" is still the extensometer.
_GAUGE = _words(
    "ext clip", "e(?:x|ks?|s)ten[sz][io]m e[xk]s?tensó екстензо экстензо průtahom dehnungsaufn feindehn 伸び計 引伸计"
)
_TIME = _words("time timestamp millis čas vrijeme vreme czas време время tiempo temps tempo", r"zeit\b 時間 时间 시간")
# Wanted or computed, not measured.
SET_POINT = _words(
    "set setpoint sp command cmd target demand reference ref error limit offset tare theory theoretical calculated "
    "model želena nastavljena zadana žádaná požadovaná zadane зададена consigne",
    "soll vorgabe berechnet teoret izračun 目標 設定",
)
STATISTIC = _words(
    "max maximum maximal min minimum peak valley break yield mean average avg median sum total std stdev sd deviation "
    "fmax maks summe povprečje vsota prosjek průměr součet średnia suma просек макс",
    "mittelwert höchst maximal maksim abweichung bruch 最大 平均",
)
SPECIMEN_SIZE = _words(
    "width thickness diameter radius širina debelina debljina premer promjer šířka tloušťka szerokość grubość średnica",
    "breite dicke durchmesser 厚さ 幅",
)
SETTING = _words(
    "range gain offset rate scale factor tare sensitivity capacity resolution channel serial samples filter frequency "
    "interval calibration limit sensor count kanal tara območje raspon rozsah zakres",
    "bereich faktor messrate abtast nullwert nennwert empfindlich verstärk serien kalibr",
)
ABSOLUTE = _words("abs absolut absolute")
UNIT_WORD = _words("unit units enota enote jedinica jedinice jednotka jednotky jednostka единица", "einheit 単位 单位")
_FILLER = _words(r"standard axial machine ch channel in the \d+")


class Label(NamedTuple):
    """What a column's heading says."""

    name: str
    unit: Unit
    words: str  # folded, without the unit
    quantity: str | None  # going by the name alone
    rank: int  # among travel names, lower first

    @property
    def core(self) -> tuple[str, ...]:
        return tuple(_FILLER.sub("", self.words).split())

    @property
    def is_plain(self) -> bool:
        """Whether the name is one bare word, such as Displacement beside Tensile displacement."""
        return len(self.core) == 1


def contradicts(label: Label, unit: Unit) -> bool:
    return bool(label.quantity and unit.quantity and label.quantity != unit.quantity)


def _split_unit(text: str) -> tuple[str, Unit]:
    if re.search(r"[:=] ?[+-]?[\d.,]+ ?[^\s\d(\[]+$", text) and not re.search(r"[)\]]", text):
        return text, Unit()  # a setting such as "dt = 20 ms", whose unit is not the column's
    brackets = list(_BRACKETS.finditer(text))
    for bracket in reversed(brackets):
        if (unit := find_unit(bracket[1])).quantity:
            if re.match(r" ?[x×*/·] ?(?:10|0[.,])", text[bracket.end() :]):
                return text[: bracket.start()], Unit(text[bracket.start() :])  # scaled, as in "[N] x1000"
            if scale := re.search(rf"(?<!\S)[(\[]?{SCALE}[)\]]? ?$", text[: bracket.start()]):
                return text[: scale.start()], Unit(text[scale.start() :])
            return text[: bracket.start()] + text[bracket.end() :], unit
    if brackets and brackets[-1].end() == len(text):
        is_symbol = len(symbol := text[: brackets[-1].start()].strip()) <= 2
        return symbol if symbol and is_symbol else text, Unit(brackets[-1][1].strip())
    # Force_N, F/kN, Kraft in N, "Сила, Н", travelMm
    if tail := re.fullmatch(r"(.*?\S)(?:[\s_/,:-]+|(?<=[a-z]{3})(?=[A-Z]))([^\s_/,:-]+)", text):
        name, unit = re.sub(r"(?<=[a-z]{3})k$", "", tail[1]), find_unit(tail[2])
        if name != tail[1] and text.endswith("kN"):
            return name, find_unit("kN")
        before = re.split(r"[\s_/,:-]+", tail[1])[-1]
        if unit.quantity and re.fullmatch(r"0[.,]\d+|[x×*][\d.^]+|10+|10\^\d", before):
            return text, Unit(f"{before} {unit.text}")  # a scaled unit, or the sensor's range
        is_compound = before not in ("in", "M") and find_unit(before).quantity in (FORCE, TRAVEL)
        if unit.quantity:
            return tail[1], Unit(f"{before}/{unit.text}", OTHER) if is_compound else unit
    return text, Unit(brackets[-1][1].strip() if brackets else "")


@lru_cache(maxsize=4096)
def read_label(text: str) -> Label:
    """Take a heading apart.

    >>> label = read_label("Standardkraft in kN")
    >>> label.quantity, label.unit.factor
    ('force', 1000.0)
    """
    text = " ".join(unicodedata.normalize("NFKC", text[:200]).lstrip("#").split())
    name, unit = _split_unit(text)
    words = " ".join(re.findall(r"[^\W\d_]+|\d+", fold(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name))))
    rank = next((rank for rank, names in enumerate(_TRAVELS) if names.search(words)), len(_TRAVELS))
    rank = GAUGE_RANK if _GAUGE.search(words) else rank
    is_force = bool(_FORCE.search(words) or re.fullmatch(r"F[_ ]?\w{0,2}", name.strip()))
    if _TIME.search(words) or words == "t":
        quantity = TIME
    elif is_force and not (unit.quantity == TRAVEL and rank < len(_TRAVELS)):
        quantity = FORCE
    elif rank < len(_TRAVELS):
        quantity = TRAVEL
    elif re.fullmatch(r"(?:[sxfuδ]|δ ?[lsx])(?: \d)?", words):
        quantity, rank = TRAVEL, 2
    else:
        quantity = None
    return Label(text, unit, words, quantity, rank)
