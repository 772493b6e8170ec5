"""`clutchlab measure`: read a measurement file and say what it holds."""

import argparse
import json
import sys

from clutchlab.lab.reading import read_measurement

_OPTIONS = ("force", "travel", "force_unit", "travel_unit", "decimal", "encoding", "table", "sheet", "zero")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a force–travel table: CSV, TSV, text, xlsx, xls or ods")
    parser.add_argument("--json", action="store_true", help="print JSON, and the notes on standard error")
    parser.add_argument("--left-out", action="store_true", help="list every line left out, however many")
    unclear = parser.add_argument_group("when the file is ambiguous")
    unclear.add_argument(
        "--force", metavar="COLUMN", help="the force column's name, or its number from 1; picks one of several curves"
    )
    unclear.add_argument("--travel", metavar="COLUMN", help="the travel column's name, or its number from 1")
    unclear.add_argument("--force-unit", metavar="UNIT", help="N, kN, daN, kgf, lbf, ...")
    unclear.add_argument("--travel-unit", metavar="UNIT", help="mm, um, m, in, ...")
    unclear.add_argument("--decimal", metavar="MARK", help="the decimal mark: point or comma")
    unclear.add_argument("--encoding", metavar="NAME", help="the text encoding, such as cp1250")
    unclear.add_argument("--table", metavar="NUMBER", type=int, help="which of several tables, from 1")
    unclear.add_argument("--sheet", metavar="SHEET", help="a workbook sheet's name, or its number from 1")
    unclear.add_argument("--zero", metavar="MM", type=float, help="the travel reading that counts as zero")


def run(args: argparse.Namespace) -> None:
    measurement = read_measurement(args.file, **{name: getattr(args, name) for name in _OPTIONS})
    account = [repr(measurement)]
    if args.left_out:
        account += [f"{first}\t{last}\t{reason}" for first, last, reason in measurement.left_out]
    stream = sys.stderr if args.json else sys.stdout
    # A Windows pipe cannot carry every column name.
    encoding = stream.encoding or "utf-8"
    print("\n".join(account).encode(encoding, "backslashreplace").decode(encoding), file=stream)
    if args.json:
        # Twelve digits drop the binary noise of a unit conversion and nothing that a rig measures.
        summary = {
            "points": measurement.points,
            "peak_force_N": float(f"{measurement.peak_force:.12g}"),
            "travel_at_peak_mm": float(f"{abs(measurement.recorded_travel_at_peak):.12g}"),
        }
        print(json.dumps(summary))
