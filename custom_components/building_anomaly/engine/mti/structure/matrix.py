"""The dependency matrix G (n, n + m), from a white-box model, and its Boolean decomposition."""

from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Sequence
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from ...arrays import Floats
from ...errors import InputError
from ..checks import finite, links, measurements

if TYPE_CHECKING:
    from scipy.sparse import csr_array

Structure: TypeAlias = "csr_array[np.bool_, tuple[int, int]]"


def sparse_rows(rows: Sequence[Collection[Any]], width: int) -> Structure:
    """Return the Boolean matrix that is true in the given columns of each row."""
    from scipy.sparse import csr_array

    columns = np.array([i for row in rows for i in sorted(row)], int)
    ends = np.cumsum([0, *map(len, rows)])
    return csr_array((np.ones(len(columns), bool), columns, ends), shape=(len(rows), width))


def check_max_links(max_links: int) -> None:
    """Refuse a limit that leaves no room for the state itself."""
    if max_links < 1:
        raise InputError(f"'max_links' must be at least 1, not {max_links}")


def structure_from_jacobian(
    function: Callable[[Floats, Floats], ArrayLike],
    states: ArrayLike,
    inputs: ArrayLike,
    *,
    continuous: bool = True,
) -> Structure:
    """Link the pairs where ∂f/∂z of a white-box model f(x, u) is not zero at some point.

    `states` (K, n) and `inputs` (K, m) are operating points. Give several, as a product's
    derivative vanishes where its other signal is 0. If f is a derivative (`continuous`), each
    state is linked to itself too, because its next value builds on the present one.
    """
    points, n = measurements(np.atleast_2d(states), np.atleast_2d(inputs))

    def f(z: Floats) -> Floats:
        value = finite(function(z[:n], z[n:]), "white-box model's result")
        if value.shape != (n,):
            raise InputError(f"the white-box model must return {n} numbers, not {value.shape}")
        return value

    rows = [{j} if continuous else set() for j in range(n)]
    for point in finite(points, "operating points"):
        value = f(point.copy())
        for i in range(len(point)):
            moved = point.copy()
            moved[i] += 1e-3 * max(abs(point[i]), 1)
            for j in np.flatnonzero(np.abs(f(moved) - value) > 1e-12 * np.abs(value)):
                rows[j].add(i)
    return sparse_rows(rows, points.shape[1])


def decompose_structure(structure: Any) -> tuple[Structure, Structure]:
    """Return Boolean matrices (n, R) and (R, n + m) whose product is exactly G (Example 10).

    They are the patterns of Φ and Hᵀ. The terms are those rows of G that are no union of other
    rows, or the same of its columns if that needs fewer. The least R is NP-hard to find.
    """
    rows = [frozenset(row.tolist()) for row in links(structure)]
    n, size = np.shape(structure)
    row_basis, row_users = _basis(rows)
    columns = links(sparse_rows(rows, size).T)
    column_basis, column_users = _basis([frozenset(column.tolist()) for column in columns])
    if len(column_basis) < len(row_basis):
        return sparse_rows(column_basis, n).T.tocsr(), sparse_rows(column_users, size)
    return sparse_rows(row_users, n).T.tocsr(), sparse_rows(row_basis, size)


def _basis(sets: list[frozenset[int]]) -> tuple[list[frozenset[int]], list[list[int]]]:
    """Return the sets that are no union of smaller ones, and for each the sets that hold it."""
    frequency = Counter(item for items in sets for item in items)
    holders = defaultdict(list)
    for index, items in enumerate(sets):
        for item in items:
            holders[item].append(index)
    users = {
        items: [i for i in holders[min(items, key=frequency.__getitem__)] if items <= sets[i]]
        for items in dict.fromkeys(sets)
        if items
    }
    covered: dict[frozenset[int], set[int]] = defaultdict(set)
    for items, indices in users.items():
        for larger in {sets[i] for i in indices} - {items}:
            covered[larger] |= items
    basis = [items for items in users if covered[items] != items]
    return basis, [users[items] for items in basis]
