"""The inputs, a module for each page of the wizard."""

from calc.assignments.composite_floor.fields import beam, deck, floor, slab

PAGES = (floor.PAGE, deck.PAGE, slab.PAGE, beam.PAGE)
BY_VARIANT = (
    floor.BEAM_SPAN,
    beam.F_YD,
    floor.SLAB_SPAN,
    floor.CONTINUOUS,
    floor.LIVE_LOAD,
    floor.FINISH_LOAD,
    floor.POINT_LOAD,
)
BY_COURSE = (
    floor.GAMMA_N,
    floor.BUILDING_LOAD,
    deck.SAMPLE,
    slab.CONCRETE,
    slab.BAR_STEEL,
    slab.ANCHORED,
    slab.SHEAR_METHOD,
    slab.CRACK_WIDTH,
    beam.CONNECTION,
    beam.STUD_DIAMETER,
)
