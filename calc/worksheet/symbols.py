"""The printed symbol of a value, from its name in the code."""

import re
from functools import cache

_GREEK = {
    "Delta": "Δ",
    "alpha": "α",
    "beta": "β",
    "chi": "χ",
    "delta": "δ",
    "eps": "ε",
    "eta": "η",
    "gamma": "γ",
    "kappa": "κ",
    "lambda": "λ",
    "mu": "μ",
    "nu": "ν",
    "omega": "ω",
    "phi": "φ",
    "psi": "ψ",
    "rho": "ρ",
    "sigma": "σ",
    "tau": "τ",
    "theta": "θ",
    "xi": "ξ",
    "zeta": "ζ",
}


@cache
def symbol_for(name: str) -> str:
    """`alpha_m` is `α_m`, `V_Ed_max` is `V_Ed,max` and `l0` is `l_0`."""
    base, *indices = re.sub(r"^([A-Za-z]+)(\d+)", r"\1_\2", name).split("_")
    base = _GREEK.get(base, base)
    return f"{base}_{','.join(indices)}" if indices else base
