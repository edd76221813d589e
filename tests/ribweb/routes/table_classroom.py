from tests.ribweb.routes.route import EVERYONE, OWNER, TEACHER, TEACHERS, Route, of

_OF_THE_CLASS = (
    *("dashboard", "settings", "defaults", "delete", "students", "import", "poster", "next"),
    *("exports", "gradebook", "moodle", "archive"),
)

ROUTES = [
    Route("classroom:home", EVERYONE),
    Route("classroom:create", TEACHERS),
    Route("classroom:find", TEACHER, query=lambda world: {"code": world.version.code}),
    Route("classroom:enter_code", EVERYONE, query=lambda world: {"code": world.course.code}),
    Route("classroom:join", EVERYONE, lambda world: [world.course.code]),
    *(Route(f"classroom:{name}", TEACHER, of("course")) for name in _OF_THE_CLASS),
    Route("classroom:replace_code", TEACHER, of("course"), post={}),
    Route("classroom:student", TEACHER, of("student")),
    Route("classroom:draft", TEACHER, of("student")),
    Route("classroom:mend", TEACHER, of("student"), post={"action": "remove"}),
    Route("classroom:reset_link", TEACHER, of("student"), post={}),
    Route("classroom:work", OWNER, of("student")),
    Route("classroom:hand_in", OWNER, of("student")),
    Route("classroom:version", OWNER | TEACHER, of("version")),
    Route("classroom:sheet", OWNER | TEACHER, of("version")),
    Route("classroom:file", OWNER | TEACHER, lambda world: [world.version, "note"]),
    Route("classroom:file", OWNER | TEACHER, lambda world: [world.version, "inputs"]),
    Route(
        "classroom:comment",
        TEACHER,
        of("version"),
        lambda world: {"key": "rib.M_Ed"},
        post={"text": "Why?"},
    ),
]
