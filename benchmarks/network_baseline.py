"""The simulation of two networks that an engineer would write: blocked float32 NumPy.

Reads masts, a hexagon and a ladder of ACIRs as JSON from the file named, and prints
the mean time for a million samples at the best of several block sizes. It covers
the macro case: a power law, one height and a parabolic horizontal pattern. Like the
Monte Carlo worker, it keeps histograms and sums of throughput at every ACIR.
"""

import json
import math
import sys
import time
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

SAMPLES = 1_000_000
BINS = 8192
BINS_PER_DB = 20
DB_PER_NP = 10 / math.log(10)

Floats = NDArray[np.float32]
Case = dict[str, Any]


def positions(case: Case, random: np.random.Generator, size: int) -> list[Floats]:
    """Uniform in a hexagon about the origin, which is three equal rhombi."""
    corners = np.array(case["cornersM"][::2], np.float32)
    rhombus = random.integers(0, 3, size)
    u, v = random.random((2, size), np.float32)
    return [
        u * axis.take(rhombus) + v * np.roll(axis, 1).take(rhombus)
        for axis in corners.T
    ]


def receive(case: Case, random: np.random.Generator, size: int) -> list[Floats]:
    """The wanted power, its network's other cells and the neighbour's, over noise."""
    east, north = positions(case, random, size)
    sigma_np = case["shadowingSigmaDb"] / DB_PER_NP
    own_np = sigma_np * math.sqrt(1 - case["shadowingCorrelation"])
    sent_db = case["transmitDbm"] - case["noiseDbm"]
    loss_at_1_m_db = case["pathLossAt1KmDb"] - 30 * case["pathLossExponent"]
    most_np = (sent_db - case["minCouplingLossDb"]) / DB_PER_NP
    np_per_rad2 = 12 / DB_PER_NP / math.radians(case["beamwidthDeg"]) ** 2
    common = random.standard_normal(size, np.float32)
    common *= sigma_np * math.sqrt(case["shadowingCorrelation"])
    common += (sent_db + case["gainDbi"] - loss_at_1_m_db) / DB_PER_NP

    wanted, others, adjacent = np.zeros((3, size), np.float32)
    level, bearing, power, spare = np.empty((4, size), np.float32)
    # NumPy's minimum is faster with two arrays than with an array and a number.
    most = np.full(size, most_np, np.float32)
    back = np.full(size, case["frontToBackDb"] / DB_PER_NP, np.float32)
    for mast in case["masts"]:
        np.subtract(east, mast["eastM"], out=level)
        np.subtract(north, mast["northM"], out=spare)
        # Without AVX-512, arctan2 would take as long as all the rest together.
        np.arctan(np.divide(level, spare, out=bearing), out=bearing)
        bearing += np.multiply(spare < 0, np.float32(math.pi), out=power)
        level *= level
        level += np.square(spare, out=spare)
        level += case["dropM"] ** 2
        np.log(level, out=level)
        level *= -case["pathLossExponent"] / 2
        random.standard_normal(dtype=np.float32, out=spare)
        spare *= own_np
        level += spare
        level += common
        for cell in mast["cells"]:
            # The angle off the back of the antenna needs no remainder.
            behind = math.radians((cell["azimuthDeg"] + 270) % 360 - 90)
            np.subtract(bearing, behind, out=power)
            np.abs(power, out=power)
            power -= math.pi
            power *= power
            power *= np_per_rad2
            np.minimum(power, back, out=power)
            np.subtract(level, power, out=power)
            np.minimum(power, most, out=power)
            np.exp(power, out=power)
            if cell["victim"]:
                others += np.minimum(power, wanted, out=spare)
                np.maximum(power, wanted, out=wanted)
            else:
                adjacent += power
    return [wanted, others, adjacent]


def count(level_np: Floats) -> NDArray[np.intp]:
    bins = level_np * (DB_PER_NP * BINS_PER_DB)
    bins += BINS / 2 + 0.5
    np.clip(bins, 0, BINS - 1, out=bins)
    return np.bincount(bins.astype(np.intp), minlength=BINS)


def simulate(case: Case, block: int) -> tuple[float, list[float]]:
    """Gives the time in milliseconds, and the throughput loss at each ACIR."""
    start = time.perf_counter()
    random = np.random.Generator(np.random.SFC64(1))
    throughput = case["throughput"]
    leakages = [0.0] + [10 ** (-acir_db / 10) for acir_db in case["rungsDb"]]
    counts = np.zeros((len(leakages) + 2, BINS), np.int64)
    sums = np.zeros((len(leakages) + 1, 3))
    for done in range(0, SAMPLES, block):
        wanted, others, adjacent = receive(case, random, min(block, SAMPLES - done))
        aci_np = np.log(adjacent)
        sums[-1, :2] += aci_np.sum(), np.einsum("i,i", aci_np, aci_np)
        counts[-1] += count(aci_np)
        counts[-2] += count(np.log(wanted))
        others += 1
        for i, leakage in enumerate(leakages):
            sinr = adjacent * leakage
            sinr += others
            np.divide(wanted, sinr, out=sinr)
            counts[i] += count(np.log(sinr))
            bits = np.log(sinr + 1)
            bits *= throughput["attenuation"] / math.log(2)
            np.clip(bits, 0, throughput["maxBitsPerHz"], out=bits)
            bits *= sinr >= 10 ** (throughput["minSinrDb"] / 10)
            if i == 0:
                alone = bits
            else:
                np.subtract(alone, bits, out=bits)
            squares, products = (np.einsum("i,i", bits, by) for by in (bits, alone))
            sums[i] += bits.sum(), squares, products
    losses = [float(lost / sums[0, 0]) for lost in sums[1:-1, 0]]
    return 1000 * (time.perf_counter() - start), losses


def main() -> None:
    np.seterr(divide="ignore")
    case = json.loads(Path(sys.argv[1]).read_text())
    blocks = [4096, 8192, 16384, 32768, 65536] * 2
    (_, losses), block = min((simulate(case, size), size) for size in blocks)
    ms = np.mean([simulate(case, block)[0] for _ in range(3)])
    figures = {"ms": ms, "throughputLosses": losses, "block": block}
    print(json.dumps({**figures, "version": np.__version__}))


if __name__ == "__main__":
    main()
