"""The options that `life` and `select` share, and each option's name for the macros' parameters."""

from typing import Annotated

import typer

from bearingdb.options import completer, load_option, number_option

CONDITIONS, LUBRICATION = "Conditions", "Lubrication"

# So that a macro's refusal names what the user typed.
OPTION_NAMES = {
    "fr_kn": "--fr", "fa_kn": "--fa", "rpm": "--rpm", "load_factor": "--load-factor", "temp_c": "--temp",
    "lubricant": "--lubricant", "nu_mm2s": "--viscosity", "viscosity_grade": "--vg", "service": "--service",
    "misalignment_arcmin": "--misalignment", "hardness_hrc": "--hardness", "bearing_type": "--type",
    "bore_mm": "--bore",
}  # fmt: skip

RadialLoad = Annotated[float, load_option("Radial load, such as 3.5, 3,5 or 3500N.")]
AxialLoad = Annotated[float, load_option("Axial load.")]
Machine = Annotated[
    str | None, typer.Option(metavar="NAME", help="Aim at the life for a machine, such as fan, pump or gearbox.")
]
LoadFactor = Annotated[
    float, number_option("Factor for shock: 1 to 1.2 if smooth, up to 3 if severe.", rich_help_panel=CONDITIONS)
]
Service = Annotated[
    str,
    typer.Option(
        metavar="KIND",
        help="What the static safety must allow for: normal, precise or shock.",
        autocompletion=completer("normal", "precise", "shock"),
        rich_help_panel=CONDITIONS,
    ),
]
Temperature = Annotated[float | None, number_option("Operating temperature.", metavar="°C", rich_help_panel=CONDITIONS)]
Misalignment = Annotated[
    float | None,
    number_option("Tilt between the rings, in minutes of arc.", metavar="ARCMIN", rich_help_panel=CONDITIONS),
]
Hardness = Annotated[
    float | None,
    number_option("Of a shaft or housing that serves as raceway.", metavar="HRC", rich_help_panel=CONDITIONS),
]
Lubricant = Annotated[
    str | None,
    typer.Option(
        metavar="grease|oil",
        help="Which speed limit applies.",
        autocompletion=completer("grease", "oil"),
        rich_help_panel=LUBRICATION,
    ),
]
Viscosity = Annotated[
    float | None, number_option("At the operating temperature.", metavar="MM²/S", rich_help_panel=LUBRICATION)
]
ViscosityGrade = Annotated[
    float | None,
    number_option("ISO VG of a mineral oil or of a grease's base oil.", metavar="GRADE", rich_help_panel=LUBRICATION),
]
