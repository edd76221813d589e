from tests.ribweb.routes.route import OWNER, TEACHER, Route, of

ROUTES = [
    Route("practice:overview", OWNER, of("draft")),
    Route("practice:step", OWNER, lambda world: [world.draft, "rib.M_Ed"]),
    *(Route(f"practice:{name}", TEACHER, of("course")) for name in ("map", "key_xlsx", "key_pdf")),
    Route("practice:attempts", TEACHER, of("student")),
    Route("practice:paper", TEACHER, of("student")),
]
