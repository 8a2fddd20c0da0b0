"""The simulation that an engineer would write instead: blocked float32 NumPy.

Takes a network as JSON, and prints the mean time for a million samples, as JMH
does, at the best of several block sizes. Like the Monte Carlo worker, it keeps a
histogram and moments.
"""

import json
import math
import sys
import time
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

SAMPLES = 1_000_000
BINS = 4096
BINS_PER_DB = 8
DB_PER_NP = 10 / math.log(10)

Floats = NDArray[np.float32]
Network = dict[str, Any]
Kernel = Callable[[np.random.Generator, int], list[Floats]]


def independent(network: Network) -> tuple[Kernel, float]:
    """The paper's experiment, for equal interferers. Levels are in nepers."""
    (site,) = network["sites"]
    distance = site["distanceM"] / network["cell"]["radiusM"]
    half_exponent = network["propagation"]["pathLossExponent"] / 2
    sigma_np = network["propagation"]["shadowingSigmaDb"] / DB_PER_NP

    def kernel(random: np.random.Generator, size: int) -> list[Floats]:
        total = np.zeros(size, np.float32)
        for _ in range(site["count"]):
            serving = 1 - random.random(size, np.float32)
            level = random.random(size, np.float32)
            level *= math.pi
            np.cos(level, out=level)
            level *= np.sqrt(serving)
            level *= 2 * distance
            level += serving
            level += distance * distance
            np.maximum(level, 1e-12, out=level)
            np.divide(serving, level, out=level)
            np.log(level, out=level)
            level *= half_exponent
            level += sigma_np * random.standard_normal(size, np.float32)
            total += np.exp(level, out=level)
        return [np.log(total, out=total)]

    return kernel, network["power"]["receivedDbm"]


def shared(network: Network) -> tuple[Kernel, float]:
    """One victim among all sites, at fixed transmit power."""
    radius_m = network["cell"]["radiusM"]
    height_squared = (network["cell"]["antennaHeightM"] / radius_m) ** 2
    propagation = network["propagation"]
    half_exponent = propagation["pathLossExponent"] / 2
    sigma_np = propagation["shadowingSigmaDb"] / DB_PER_NP
    own_np = sigma_np * math.sqrt(1 - propagation["shadowingCorrelation"])
    common_np = sigma_np * math.sqrt(propagation["shadowingCorrelation"])

    def link(
        random: np.random.Generator, x: Floats, y: Floats, site: dict[str, float]
    ) -> Floats:
        distance = site["distanceM"] / radius_m
        bearing = math.radians(site["bearingDeg"])
        level: Floats = x - np.float32(distance * math.cos(bearing))
        across = y - np.float32(distance * math.sin(bearing))
        level *= level
        level += np.square(across, out=across)
        level += height_squared
        np.log(level, out=level)
        level *= -half_exponent
        random.standard_normal(dtype=np.float32, out=across)
        across *= own_np
        level += across
        return level

    def kernel(random: np.random.Generator, size: int) -> list[Floats]:
        radius = np.sqrt(random.random(size, np.float32))
        angle = 2 * math.pi * random.random(size, np.float32)
        x, y = radius * np.cos(angle), radius * np.sin(angle)
        total = np.zeros(size, np.float32)
        for site in network["sites"]:
            level = link(random, x, y, site)
            total += np.exp(level, out=level)
        np.log(total, out=total)
        levels = [
            total + np.float32(common_np) * random.standard_normal(size, np.float32)
        ]
        if network["withCir"]:
            levels.append(total - link(random, x, y, {"distanceM": 0, "bearingDeg": 0}))
        return levels

    loss_db = propagation["pathLossAt1KmDb"] + 20 * half_exponent * math.log10(
        radius_m / 1000
    )
    return kernel, network["power"]["transmitDbm"] - loss_db


def simulate(kernel: Kernel, block: int) -> tuple[float, float]:
    """Gives the time in milliseconds, and the first quantity's mean in dB."""
    start = time.perf_counter()
    random = np.random.Generator(np.random.SFC64(1))
    counts = np.zeros((2, BINS), np.int64)
    moments = np.zeros((2, 2))
    for done in range(0, SAMPLES, block):
        for i, level in enumerate(kernel(random, min(block, SAMPLES - done))):
            moments[i] += level.sum(), np.square(level).sum()
            level *= DB_PER_NP * BINS_PER_DB
            level += BINS / 2
            bins = np.clip(level, 0, BINS - 1, out=level).astype(np.intp)
            counts[i] += np.bincount(bins, minlength=BINS)
    return 1000 * (time.perf_counter() - start), moments[0, 0] / SAMPLES * DB_PER_NP


def main() -> None:
    network = json.loads(sys.argv[1])
    build = shared if network["coupling"] == "shared" else independent
    kernel, reference_dbm = build(network)
    blocks = [8192, 16384, 32768, 65536] * 3
    (best_ms, mean_db), block = min((simulate(kernel, size), size) for size in blocks)
    ms = np.mean([simulate(kernel, block)[0] for _ in range(math.ceil(3000 / best_ms))])
    figures = {"ms": ms, "meanDbm": reference_dbm + mean_db, "block": block}
    print(json.dumps({**figures, "version": np.__version__}))


if __name__ == "__main__":
    main()
