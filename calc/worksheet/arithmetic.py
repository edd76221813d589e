"""A formula's numbers as plain arithmetic, the way a calculator takes them."""

from calc.text.numbers import plain_number
from calc.worksheet.expression import Call, Expr, Negation, Operation, Pi, Scaled

_SIGNED, _SUM, _PRODUCT, _POWER, _ATOM = range(5)


def arithmetic(formula: Expr) -> str:
    """For example `25.44 * 5.1**2 / 8`."""
    return _print(formula)[0]


def _print(node: Expr) -> tuple[str, int]:
    """The text, and how tightly it binds."""
    if isinstance(node, Operation):
        sign = node.sign
        if sign == "**":
            return f"{_bound(node.left, _ATOM)}**{_bound(node.right, _ATOM)}", _POWER
        if sign in "+-":
            right = _bound(node.right, _SUM if sign == "+" else _PRODUCT)
            return f"{_bound(node.left, _SIGNED)} {sign} {right}", _SUM
        right = _bound(node.right, _PRODUCT if sign == "*" else _POWER)
        return f"{_bound(node.left, _PRODUCT)} {sign} {right}", _PRODUCT
    if isinstance(node, Scaled) and not node.folded:
        return f"{_bound(node.operand, _PRODUCT)} * 10**{node.power}", _PRODUCT
    if isinstance(node, Call):
        return f"{node.name}({', '.join(map(arithmetic, node.arguments))})", _ATOM
    if isinstance(node, Negation):
        return f"-{_bound(node.operand, _PRODUCT)}", _SIGNED
    if isinstance(node, Pi):
        return "pi", _ATOM
    return plain_number(node.value), _SIGNED if node.value < 0 else _ATOM


def _bound(node: Expr, least: int) -> str:
    text, binding = _print(node)
    is_signed = least > _SIGNED and text.startswith("-")
    return text if binding >= least and not is_signed else f"({text})"
