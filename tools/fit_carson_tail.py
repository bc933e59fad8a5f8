"""Prints the poles and residues that CarsonIntegral.cs uses for |z| >= RADIUS. Needs mpmath.

F(z) = 1/z - 1/z^2 + R(z)/z^3, and R(z) = 1 + sum of residue / (z - pole). R is analytic in the sector
0 <= arg z <= 3 pi/4, so by the maximum principle a fit on the boundary holds inside, if no pole lies there.
The fit is Sanathanan and Koerner's iterated linear least squares, in w = 1/z and 150 digits.
"""

from mpmath import mp, mpc

mp.dps = 150
RADIUS = 7
DEGREE = 14
EDGE = 3 * mp.pi / 4


def remainder(z: mpc) -> mpc:
    if abs(z) > 100:  # Struve and Bessel cancel here, and the asymptotic series is good to 25 digits.
        return sum(mp.binomial(0.5, k) * mp.factorial(2 * k) / z ** (2 * k - 2) for k in range(1, 40))
    kernel = mp.pi / (2 * z) * (mp.struveh(1, z) - mp.bessely(1, z)) - 1 / z**2
    return (kernel - 1 / z + 1 / z**2) * z**3


def boundary(count: int) -> list[tuple[mpc, mpc]]:
    """Pairs of z and R(z) on the arc and the two rays."""
    steps = [mp.sin(mp.pi / 2 * k / count) ** 2 for k in range(1, count + 1)]
    places = [RADIUS * z for t in steps for z in (mp.expj(EDGE * t), mp.expj(EDGE) / t, mpc(1 / t))]
    return [(z, remainder(z)) for z in places]


def fit(points: list[tuple[mpc, mpc]]) -> list[tuple[complex, complex]]:
    """Fits R - 1 = p(w) / q(w) with p(0) = 0 and q(0) = 1, and returns its partial fractions in z."""
    p, q = [mpc(0)], [mpc(1)]
    for _ in range(6):
        rows, right = [], []
        for z, value in points:
            weight = 1 / abs(z * mp.polyval(q[::-1], 1 / z))
            powers = [weight / z**k for k in range(1, DEGREE + 1)]
            rows.append(powers + [(1 - value) * power for power in powers])
            right.append(weight * (value - 1))
        matrix = mp.matrix(rows)
        solution = list(mp.lu_solve(matrix.H * matrix, matrix.H * mp.matrix(right)))
        p, q = [mpc(0), *solution[:DEGREE]], [mpc(1), *solution[DEGREE:]]
    poles = mp.polyroots(q, maxsteps=500, extraprec=500)
    return [(complex(pole), complex(mp.polyval(p, pole) / mp.polyval(q, pole, derivative=True)[1])) for pole in poles]


def main() -> None:
    fractions = fit(boundary(40))
    assert all(abs(pole) < RADIUS or not 0 <= mp.arg(pole) <= EDGE for pole, _ in fractions), "a pole lies in the sector"
    for pole, residue in fractions:
        print(f"{pole.real!r}, {pole.imag!r}, {residue.real!r}, {residue.imag!r},")
    error = max(abs((1 + sum(r / (complex(z) - pole) for pole, r in fractions) - value) / z) for z, value in boundary(97))
    print(f"greatest error of z^2 F, in double arithmetic: {float(error):.1e}")


if __name__ == "__main__":
    main()
