"""Works out every exact value of validation/ with no code of FvWeld's, and checks that the claims hold those values.

Lengths are in mm, temperatures in °C, and energies in J.
"""
import sys
import tomllib
from math import cos, cosh, e, erf, exp, log, pi, radians, sqrt, tan
from pathlib import Path


def root(falling, low, high, steps=60):
    for _ in range(steps):
        middle = (low + high) / 2
        low, high = (middle, high) if falling(middle) > 0 else (low, middle)
    return (low + high) / 2


def highest(f, low, high):
    """The place and value of a hump's top, by golden section."""
    share = (sqrt(5) - 1) / 2
    a, b = high - share * (high - low), low + share * (high - low)
    fa, fb = f(a), f(b)
    for _ in range(24):
        if fa > fb:
            high, b, fb = b, a, fa
            a = high - share * (high - low)
            fa = f(a)
        else:
            low, a, fa = a, b, fb
            b = low + share * (high - low)
            fb = f(b)
    return a, fa


def integral(f, low, high, panels):
    """Three Gauss nodes to a panel."""
    step, offset = (high - low) / panels, sqrt(0.15)
    nodes = ((0.5 - offset, 5 / 18), (0.5, 8 / 18), (0.5 + offset, 5 / 18))
    return step * sum(weight * f(low + (n + at) * step) for n in range(panels) for at, weight in nodes)


def bessel_k(order, x):
    return integral(lambda t: exp(-x * cosh(t)) * cosh(order * t), 0, 12, 60)


def rosenthal_point(n3, unit):
    """The isotherm exp(-σ - ξ)/σ = 1/n3, where unit = 2α/v."""
    front = root(lambda s: n3 - s * exp(2 * s), 0, 50)
    widest = root(lambda s: n3 - s * exp(s / (1 + s)), 0, 50)
    half = widest * sqrt(1 + 2 * widest) / (1 + widest)
    section = integral(lambda s: (s * s - (log(n3 / s) - s) ** 2) * (1 / s + 1), front, n3, 200)
    return dict(front=front * unit, tail=n3 * unit, half=half * unit, behind=sqrt(widest**2 - half**2) * unit,
                abreast=root(lambda s: n3 - s * exp(s), 0, 50) * unit, area=pi / 2 * (half * unit) ** 2, volume=pi / 2 * section * unit**3)


def rosenthal_line(level, unit):
    """The isotherm exp(-ξ) K0(σ) = level."""
    ratio = lambda s: bessel_k(0, s) / bessel_k(1, s)
    reach = lambda lead: root(lambda s: exp(-lead(s) * s) * bessel_k(0, s) - level, 0.01, 20)
    widest = reach(lambda s: -ratio(s))
    return dict(front=reach(lambda s: 1) * unit, tail=reach(lambda s: -1) * unit, abreast=reach(lambda s: 0) * unit,
                half=widest * sqrt(1 - ratio(widest) ** 2) * unit, behind=widest * ratio(widest) * unit)


def outline(name, zone):
    labels = dict(front="front", tail="tail", half="half-width", behind="widest behind the arc at", abreast="half-width at the arc")
    return {f"{name}: {label}": zone[key] for key, label in labels.items()}


def lecture():
    gmaw, gtaw = (power * speed / (4 * pi * 25 * 7.5) for power, speed in ((6720, 4), (1725, 3)))
    pool, haz = (rosenthal_point(gtaw * 1500 / rise, 10 / 3) for rise in (1500, 890))
    sheet, softened = (rosenthal_line(2 * pi * 55 * 1.7 * 2 / 990 * rise / 630, 27.5) for rise in (630, 255))
    thin_rate = lambda k, capacity, thickness, heat, rise: 2 * pi * k * capacity * (thickness / heat) ** 2 * rise**3
    slope = sqrt(2 * pi * e) * 0.0044 * 5 / 720
    adams = lambda limit, start: (1 / (limit - start) - 1 / (1510 - start)) / slope
    return {
        "GMAW: n3": gmaw,
        **outline("GMAW, 1520 °C", rosenthal_point(gmaw, 2.5)),
        **outline("GMAW, 910 °C", rosenthal_point(gmaw * 1500 / 890, 2.5)),
        "GTAW: n3": gtaw,
        "GTAW: pool volume": pool["volume"],
        "GTAW: bead section": pool["area"],
        "GTAW: section above 910 °C": haz["area"],
        "GTAW: HAZ width": haz["half"] - pool["half"],
        "GTAW: t8/5": 575 / (2 * pi * 0.025) * (1 / 480 - 1 / 780),
        "GTAW: cooling rate at 650 °C": 2 * pi * 0.025 / 575 * 630**2,
        **outline("Aluminium, 650 °C", sheet),
        "Aluminium, 275 °C: half-width": softened["half"],
        "Aluminium: HAZ section": 2 * 2 * (softened["half"] - sheet["half"]),
        "Aluminium: cooling rate at 275 °C": thin_rate(0.149, 0.0027, 2, 247.5, 255),
        **{f"Adams (a): peak at {y} mm": 25 + 1 / (slope * y + 1 / 1485) for y in (1.5, 3)},
        "Adams (b): width to 730 °C": adams(730, 25),
        "Adams (c): width to 430 °C, preheated": adams(430, 200),
        "Adams (d): width to 430 °C": adams(430, 25),
        "Adams (e): the same with 50 % more heat": 1.5 * adams(430, 25),
        "Critical cooling rate": thin_rate(0.028, 0.0044, 5, 595, 505),
        "Critical cooling rate: τ": 5 * sqrt(0.0044 * 505 / 595),
        "Best speed": root(lambda speed: 6 - thin_rate(0.028, 0.0044, 6, 6750 / speed, 520), 5, 10),
    }


def normal(x, variance):
    return exp(-x * x / (2 * variance)) / sqrt(2 * pi * variance)


def through_depth(slice_at, depth, z, variance):
    """A source's slices from the surface to a depth, spread to the depth z and mirrored in the surface."""
    reach = 6 * sqrt(variance)
    low, high = max(z - reach, 0), min(z + reach, depth)
    spread = lambda d: slice_at(d) * (normal(z - d, variance) + normal(z + d, variance))
    return integral(spread, low, high, 8) if high > low else 0


def parabolic(power, radius, length, angle):
    depth, lead = length * cos(radians(angle)), tan(radians(angle))

    def kernel(x, y, z, variance):
        across = radius**2 / 2 + variance
        slice_at = lambda d: 1.5 / depth * (1 - (d / depth) ** 2) * normal(x - lead * d, across)
        return power * normal(y, across) * through_depth(slice_at, depth, z, variance)
    return kernel


def bead(power, width, height):
    """Depth counts from the crown. At the depth d = height u², the bead is width u wide."""
    def kernel(x, y, z, variance):
        share = lambda half: (erf((half - y) / sqrt(2 * variance)) + erf((half + y) / sqrt(2 * variance))) / 2
        strip = lambda u: 2 * height * u * share(width * u / 2) * sum(normal(z + side * height * u * u, variance) for side in (-1, 1))
        return power / (2 / 3 * width * height) * normal(x, variance) * integral(strip, 0, 1, 12)
    return kernel


def winczek(kernels, y, z, delay):
    """In the steel and at the speed of both his papers, a time after the arc has passed. Heat older than 16 s does not count."""
    heat = lambda s: 2 * s * sum(kernel(7 * (s * s - delay), y, z, 16 * s * s) for kernel in kernels)
    return 20 + integral(heat, 0, 4, 40) / (7800e-9 * 670)


def peak(kernels, y, z):
    return highest(lambda delay: winczek(kernels, y, z, delay), 0, 6)


def fusion_limit(peak_at, near, far):
    """Where the peak is 1493 °C, by the secant method."""
    excess = lambda at: log(peak_at(at)[1] / 1493)
    at_near, at_far = excess(near), excess(far)
    while abs(at_far) > 1e-7:
        near, at_near, far = far, at_far, far - at_far * (far - near) / (at_far - at_near)
        at_far = excess(far)
    return far


def winczek_tilt():
    values = {}
    for beta in (60, 90, 120):
        source = [parabolic(5488, 4, 7, 90 - beta)]
        values[f"β = {beta}°: at 21.25 s"] = winczek(source, 0, 0, 0.25)
        values[f"β = {beta}°: peak, after the arc"], values[f"β = {beta}°: peak temperature"] = peak(source, 0, 0)
        values[f"β = {beta}°: fusion width"] = 2 * fusion_limit(lambda y: peak(source, y, 0), 3.5, 4)
        values[f"β = {beta}°: fusion depth"] = fusion_limit(lambda z: peak(source, 0, z), 4, 4.5)
    return values


def winczek_bimodal():
    filler = 7800e-9 * pi * 1.75**2 * 31 * (670 * 1500 + 268e3)
    arc, metal = 11880 - filler, bead(filler, 22, 2.5)
    surface = lambda x, y, z, variance: arc * normal(x, 2 + variance) * normal(y, 2 + variance) * 2 * normal(z, variance)
    models = ([parabolic(11880, sqrt(160), 4, 0)], 0), ([surface, metal], 2.5), ([parabolic(arc, sqrt(4.16), 8, 0), metal], 2.5)
    return {
        **{f"Model {n}: fusion width": 2 * fusion_limit(lambda y: peak(source, y, z), 6, 6.5) for n, (source, z) in enumerate(models, 1)},
        "Pulse: at the source after 0.5 s": 2 * 3300 / (5.2e-3 * (4 * pi * 8 * 0.5) ** 1.5),
    }


def fillets():
    values = {}
    for weld, current, feed, speed in ((1, 312, 169.3, 4.2), (2, 362, 211.7, 6.4), (5, 286.8, 169.3, 6.4)):
        flow = pi * 0.66**2 * feed
        frequency = 323.506 - 0.874 * current + 0.0025 * current**2 - 243.44 / (1 + exp((current - 291.086) / 6.06437))
        values[f"Weld {weld}: deposit, (19)"] = flow / speed
        values[f"Weld {weld}: droplet frequency, (B1)"] = frequency
        values[f"Weld {weld}: droplet diameter, (B2)"] = (6 * flow / (pi * frequency)) ** (1 / 3)
    return values


def main():
    exercises = {"fillet-welds": fillets, "lecture-exercises": lecture, "winczek-bimodal": winczek_bimodal, "winczek-tilt": winczek_tilt}
    checked, wrong = 0, 0
    for path in sorted((Path(__file__).parents[2] / "validation").glob("*/claims.toml")):
        values = exercises.get(path.parent.name, dict)()
        tables = tomllib.loads(path.read_text(encoding="utf-8")).get("table", [])
        for what, printed, *_ in (claim for table in tables if table["kind"] == "exact" for claim in table["claims"]):
            checked += 1
            last_digit = 10 ** -len(printed.partition(".")[2])
            if what not in values or abs(values[what] - float(printed)) > last_digit:
                wrong += 1
                print(f"{path}: {what} is {printed}, but works out as {values.get(what)}")
    print(f"{checked - wrong} of {checked} exact values are confirmed")
    return 1 if wrong or not checked else 0


if __name__ == "__main__":
    sys.exit(main())
