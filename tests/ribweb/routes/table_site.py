from tests.ribweb.routes.route import EVERYONE, Route

ROUTES = [
    Route("healthz", EVERYONE),
    Route("set_language", EVERYONE, post={"language": "en"}),
    Route("norms:index", EVERYONE),
    # It tells a state and nothing else, to whoever knows the digest.
    Route("documents:progress", EVERYONE, lambda world: [world.version.note.digest]),
]
