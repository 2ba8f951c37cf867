"""A shaft's YAML file to the description that the macros take. `shaft_faults` judges its keys."""

import json
from pathlib import Path
from typing import Any

import yaml

from bearingdb.calculations import Calculator
from bearingdb.options import read_bearing_type
from bearingdb.output import note
from extract.profile.yaml_file import read_yaml
from schemas.errors import InputError
from warehouse.equivalence.identify import identify


def read_description(file: Path, calculator: Calculator) -> dict[str, Any]:
    """With each typed number replaced by the bearing on file that answers for it."""
    if not file.is_file():
        raise InputError(f"{file} is not a file; name the YAML file that describes the shaft.")
    description = read_yaml(file)
    if not isinstance(description, dict):
        raise InputError(f"{file} describes no shaft; it needs the keys bearings and steps, as in the manual.")
    _refuse_repeated_keys(yaml.compose(file.read_bytes(), Loader=yaml.SafeLoader), file)
    bearings = description.get("bearings")
    for number, bearing in enumerate(bearings if isinstance(bearings, list) else [], start=1):
        if isinstance(bearing, dict):
            try:
                _name_as_on_file(bearing, calculator)
            except InputError as error:
                raise InputError(f"{file}: bearings {number}: {error}") from None
    if faults := calculator.rows("shaft_faults", as_json(description)):
        raise InputError(f"{file}: {faults[0]['fault']}.")
    return description


def as_json(description: object) -> str:
    return json.dumps(_plain(description))


def _plain(value: object) -> object:
    """Figures travel as text, so that nothing that YAML can spell, such as .inf, is invalid as JSON."""
    if isinstance(value, dict):
        return {str(key): _plain(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_plain(item) for item in value]
    return None if value is None else str(value)


def _refuse_repeated_keys(node: yaml.Node | None, file: Path) -> None:
    """YAML keeps the last of two equal keys, which would lose a force without a word."""
    if isinstance(node, yaml.SequenceNode):
        for item in node.value:
            _refuse_repeated_keys(item, file)
    elif isinstance(node, yaml.MappingNode):
        seen = set()
        for key, item in node.value:
            if str(key.value) in seen:
                raise InputError(f"{file}: line {key.start_mark.line + 1}: {key.value} is given twice; keep one.")
            seen.add(str(key.value))
            _refuse_repeated_keys(item, file)


def _name_as_on_file(bearing: dict[str, Any], calculator: Calculator) -> None:
    if isinstance(bearing.get("bearing_type"), str):
        bearing["bearing_type"] = read_bearing_type(bearing["bearing_type"])
    maker = None if bearing.get("maker") is None else str(bearing["maker"])
    if bearing.get("designation") is None:
        if maker and "c_kn" not in bearing:
            bearing["maker"] = calculator.known_maker(maker)
        return
    found, *others = identify(calculator.connection, str(bearing["designation"]), maker)
    if others:
        makers = ", ".join(each.manufacturer for each in (found, *others))
        raise InputError(f"maker is missing; {bearing['designation']} is listed by {makers}.")
    if found.note:
        note(found.note)
    bearing.update(maker=found.manufacturer, designation=found.designation)
    if found.clearance_group:
        bearing.setdefault("clearance_group", found.clearance_group)
