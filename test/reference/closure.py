"""Flies rows of a states CSV with SciPy, and prints how far each is from its start after one cycle, in km."""
import csv
import sys

import numpy as np
from numpy.polynomial import legendre
from scipy.integrate import solve_ivp

MU, RADIUS, SPIN = 398600.4418, 6378.137, 7.2921151467e-5
ZONALS = np.array([0, 0, 1.08262668e-3, -2.53265649e-6, -1.61962159e-6])


def potential(position):
    r = np.sqrt(position @ position)
    return MU / r * (1 - legendre.legval(position[2] / r, ZONALS * (RADIUS / r) ** np.arange(5)))


def rates(_, state):
    # A complex step differentiates the potential exactly, so no force is written out.
    return [*state[3:], *(potential(state[:3] + 1e-20j * axis).imag / 1e-20 for axis in np.eye(3))]


def miss_km(start, cycle_s):
    x, y, z = solve_ivp(rates, [0, cycle_s], start, "DOP853", rtol=1e-11, atol=1e-9).y[:3, -1]
    fixed = (x + 1j * y) * np.exp(-1j * SPIN * cycle_s)
    return np.linalg.norm([fixed.real, fixed.imag, z] - start[:3])


path, cycle_s, *places = sys.argv[1:]
rows = list(csv.reader(open(path)))[1:]
for place in places:
    print(miss_km(np.array(rows[int(place)][2:8], float), float(cycle_s)))
