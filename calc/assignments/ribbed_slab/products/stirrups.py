"""The stirrups along a rib's cage."""

from calc.assignments.ribbed_slab.model import Stirrups
from calc.assignments.ribbed_slab.products.formwork import END_COVER
from calc.assignments.ribbed_slab.products.spacing import Spacing, spread


def stirrup_spacing(member_length: float, stirrups: Stirrups) -> Spacing:
    """The support zones start at the first stirrup, which stands over the support."""
    return spread(
        member_length - 2 * END_COVER,
        stirrups.spacing_middle.value,
        stirrups.zone,
        stirrups.spacing_support.value,
    )
