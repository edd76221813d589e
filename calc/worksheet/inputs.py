"""What a design starts from."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True, slots=True)
class Inputs:
    """Parsed values by field key. An input in neither mapping takes the design's suggestion."""

    overrides: Mapping[str, object] = field(default_factory=dict)
    """Set by the student."""
    presets: Mapping[str, object] = field(default_factory=dict)
    """Set for a whole course: they replace suggestions, and can be overridden in turn."""

    def __contains__(self, key: str) -> bool:
        return key in self.overrides or key in self.presets

    def number(self, key: str) -> float | None:
        """A numeric input, if it is set."""
        value = self.overrides.get(key, self.presets.get(key))
        return value if isinstance(value, int | float) else None

    def without(self, keys: Collection[str]) -> "Inputs":
        """The same, with these overrides reset."""
        kept = {key: value for key, value in self.overrides.items() if key not in keys}
        return Inputs(kept, self.presets)
