"""What a design starts from."""

from collections.abc import Mapping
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
