from tests.ribweb.routes.route import EVERYONE, OWNER, Route, of


def _slab(world):
    return ["ribbed-slab"]


def _draft_and(argument):
    return lambda world: [world.draft, argument]


def _figure(world):
    return [world.draft, next(iter(world.version.worksheet.figures))]


ROUTES = [
    Route("wizard:home", EVERYONE),
    Route("wizard:variant", EVERYONE, post={"student": "Жук Яна"}),
    Route("wizard:list", EVERYONE),
    Route("wizard:start", EVERYONE, _slab, post={"student": "Жук Яна Іллівна"}),
    Route("wizard:example", EVERYONE, _slab, post={}),
    Route("wizard:import", EVERYONE, post={}),
    Route("wizard:open", OWNER, of("draft")),
    Route("wizard:step", OWNER, lambda world: [world.draft, world.draft.assignment.pages[0].key]),
    Route("wizard:copy", OWNER, of("draft"), post={}),
    Route("wizard:delete", OWNER, of("free_draft"), post={}),
    Route("wizard:delete", frozenset(), of("draft"), post={}),
    Route("wizard:export", OWNER, of("draft")),
    Route("wizard:download", OWNER, _draft_and("pdf")),
    Route("wizard:note", OWNER, of("draft")),
    Route("wizard:sheet", OWNER, of("draft")),
    Route("wizard:figure", OWNER, _figure),
    Route("wizard:options", OWNER, of("draft")),
    Route("wizard:calculator", OWNER, _draft_and(0), post={}),
]
