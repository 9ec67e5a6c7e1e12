"""What is known of the signs of names, and sample points that respect it."""

import random
from collections.abc import Iterable, Iterator, Mapping

Signs = Mapping[str, int]  # +1 or −1; 0 for a name that may have either. One that is not listed is positive.


def sample_points(held: Iterable[str], signs: Signs, count: int, spread: float = 3) -> Iterator[dict[str, float]]:
    """The same on every machine. Names of open sign are all positive at first, then all negative, then mixed."""
    sizes, ways, held = random.Random(0), random.Random(1), list(dict.fromkeys(held))
    for k in range(count):
        reach = min(3 + k, spread)
        open_way = [1, 1, -1][k % 8] if k % 8 < 3 else 0
        yield {
            name: (signs.get(name, 1) or open_way or (1 if ways.random() < 0.5 else -1))
            * reach ** (2 * sizes.random() - 1)
            for name in held
        }
