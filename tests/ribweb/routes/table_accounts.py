from ribweb.accounts.invitations import invite
from ribweb.accounts.resets import reset_path
from tests.ribweb.routes.route import EVERYONE, SIGNED_IN, TEACHERS, Route

ROUTES = [
    Route("accounts:sign_in", EVERYONE),
    Route("accounts:sign_up", EVERYONE),
    Route("accounts:sign_out", EVERYONE, post={}),
    Route("accounts:forgotten", EVERYONE),
    Route("accounts:profile", SIGNED_IN),
    Route("accounts:delete", SIGNED_IN - TEACHERS),
    Route("accounts:invite", TEACHERS, post={}),
    # These two are for whoever holds the link.
    Route("accounts:invitation", EVERYONE, lambda world: invite().split("/")[-2:-1]),
    Route("accounts:reset", EVERYONE, lambda world: reset_path(world.owner).split("/")[-3:-1]),
]
