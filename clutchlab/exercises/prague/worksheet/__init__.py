"""The overload clutch's worksheet: the calculation, and the rules of fit on top of it."""

from clutchlab.exercises.prague.worksheet.calculation import sheet
from clutchlab.exercises.prague.worksheet.fits import declare_fits

declare_fits(sheet)

# What the design task and the homework ask of the linings, the disc spring, the studs and the relief springs.
DESIGN_CHECKS = [
    "peak_pressure", "static_om", "static_i", "rising_force", "room_for_stops", "assembly_stud_strength",
    "assembly_thread_contact", "assembly_spring_shear", "assembly_spring_solid", "coilable", "enough_coils",
    "fine_setting", "quick_setting", "clears_stud", "fits_width", "fits_length",
]  # fmt: skip

__all__ = ["DESIGN_CHECKS", "sheet"]
