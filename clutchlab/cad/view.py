"""The assemblies in three dimensions. Their triangles are stored, so this works without the extra `cad`."""

from clutchlab.display.model_view import ModelView
from clutchlab.errors import InputError, quoted
from clutchlab.files import DATA

MODELS = DATA / "assemblies"
_PLATE_COLOURS = "Blue parts turn with the engine, and orange parts with the gearbox shaft."
CAPTIONS = {
    "rijeka": f"The truck's multi-plate clutch. {_PLATE_COLOURS}",
    "prague": "The overload clutch. Blue parts turn with the tractor, and orange parts with the implement.",
    "ljubljana": f"The car's single-plate clutch. {_PLATE_COLOURS}",
}


def assembly_view(exercise: str) -> ModelView:
    """An exercise's published clutch, to rotate, cut away and explode: "rijeka", "prague" or "ljubljana"."""
    name = str(exercise).strip().lower()
    if name not in CAPTIONS:
        raise InputError(f"There is no assembly called {quoted(exercise)}. Choose one of {', '.join(CAPTIONS)}.")
    return ModelView(MODELS / f"{name}.npz", CAPTIONS[name])
