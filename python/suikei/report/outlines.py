"""Outlines for the maps: read from GeoJSON or TopoJSON, matched to areas, and thinned to what a page can show."""

import json
from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any

import numpy as np
import numpy.typing as npt

from suikei.errors import InputError, Problem

Ring = npt.NDArray[np.float64]
Feature = tuple[dict[str, Any], list[Ring]]

# Points snap to a grid with this many cells across the median area. Shared borders snap alike, so no gaps open.
_CELLS = 60
_MAX_POINTS = 120_000
_OFFICIAL_CODE = "N03_007"


def read_outlines(
    path: Path, parents: Mapping[str, str | None], wanted: Collection[str]
) -> tuple[dict[str, list[list[int]]], bool]:
    """Each wanted area's rings as x, y, x, y... in grid cells, and whether the file has the land ministry's layout.

    `parents` holds every known code, with the city of each ward and district.
    """
    features = _read_features(path)
    keys = sorted({key for properties, _ in features for key in properties})
    matched = {key: [_code(properties.get(key), parents) for properties, _ in features] for key in keys}
    key = max(keys, key=lambda key: (key == _OFFICIAL_CODE, len(set(matched[key]) - {None})), default=None)
    if key is None or not any(matched[key]):
        cause = "no outline has a property that holds a code of this warehouse's areas"
        raise InputError(Problem(cause, "Give each feature its area_code as a property or as its id", str(path)))

    rings: dict[str, list[Ring]] = {}
    for code, (_, own) in zip(matched[key], features, strict=True):
        if code is not None and code in wanted:
            rings.setdefault(code, []).extend(own)
    # A city that the file draws only as its wards or districts is made of theirs.
    drawn = set(matched[key])
    for code, (_, own) in zip(matched[key], features, strict=True):
        parent = parents[code] if code else None
        if parent is not None and parent in wanted and parent not in drawn:
            rings.setdefault(parent, []).extend(own)
    return _on_grid(rings) if rings else {}, key == _OFFICIAL_CODE


def _code(value: Any, known: Collection[str]) -> str | None:
    text = str(value)
    spellings = [text, text.zfill(5), text.zfill(6)[:5]] if text.isdigit() and 4 <= len(text) <= 6 else [text]
    return next((spelling for spelling in spellings if spelling in known), None)


def _read_features(path: Path) -> list[Feature]:
    remedy = "Give --boundaries a GeoJSON or TopoJSON file of polygons"
    try:
        raw = path.read_bytes()
        try:
            document = json.loads(raw)
        except UnicodeDecodeError:
            document = json.loads(raw.decode("cp932"))
        if document["type"] == "Topology":
            shapes = [shape for layer in document["objects"].values() for shape in layer.get("geometries", [layer])]
            arcs = _arcs(document)
            features = [
                (_properties(shape), [_joined(ring, arcs) for ring in _rings(shape, "arcs")]) for shape in shapes
            ]
        else:
            features = [
                (_properties(shape), [_points(ring) for ring in _rings(shape["geometry"] or {}, "coordinates")])
                for shape in document.get("features", [document])
            ]
    except OSError as error:
        raise InputError(Problem(f"it cannot be read ({error.strerror})", "Check the path", str(path))) from None
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        raise InputError(Problem("this is neither GeoJSON nor TopoJSON", remedy, str(path))) from None
    if not (features := [feature for feature in features if feature[1]]):
        raise InputError(Problem("it holds no polygons", remedy, str(path)))
    return features


def _properties(shape: dict[str, Any]) -> dict[str, Any]:
    return {"id": shape.get("id"), **(shape.get("properties") or {})}


def _rings(geometry: dict[str, Any], member: str) -> list[Any]:
    if geometry.get("type") == "MultiPolygon":
        return [ring for polygon in geometry[member] for ring in polygon]
    return list(geometry[member]) if geometry.get("type") == "Polygon" else []


def _points(positions: list[list[float]]) -> Ring:
    points = np.array(positions, dtype=float)[:, [0, 1]]
    if not np.isfinite(points).all():
        raise ValueError("a position is not a number")
    return points


def _arcs(topology: dict[str, Any]) -> list[Ring]:
    arcs = [_points(arc) for arc in topology["arcs"]]
    if transform := topology.get("transform"):
        return [arc.cumsum(axis=0) * transform["scale"] + transform["translate"] for arc in arcs]
    return arcs


def _joined(ring: list[int], arcs: list[Ring]) -> Ring:
    return np.concatenate([arcs[index] if index >= 0 else arcs[~index][::-1] for index in ring])


def _on_grid(rings: dict[str, list[Ring]]) -> dict[str, list[list[int]]]:
    """A flat projection with north up. Coordinates that are not degrees are taken as projected already."""
    points = np.concatenate([ring for own in rings.values() for ring in own])
    is_degrees = bool((np.abs(points).max(axis=0) <= [180, 90]).all())
    stretch = np.array([np.cos(np.radians(np.median(points[:, 1]))) if is_degrees else 1, -1])
    origin = points.min(axis=0)
    cell = float(np.median([max(np.ptp(ring, axis=0).max() for ring in own) for own in rings.values()])) / _CELLS or 1
    while True:
        snapped = {
            code: [kept for ring in own if len(kept := _snapped((ring - origin) * stretch / cell)) >= 6]
            for code, own in rings.items()
        }
        if sum(len(ring) for own in snapped.values() for ring in own) <= 2 * _MAX_POINTS:
            return {code: own for code, own in snapped.items() if own}
        cell *= 1.5


def _snapped(ring: Ring) -> list[int]:
    cells = np.rint(ring).astype(int)
    moved = (cells != np.roll(cells, 1, axis=0)).any(axis=1)
    return list(cells[moved].ravel().tolist())
