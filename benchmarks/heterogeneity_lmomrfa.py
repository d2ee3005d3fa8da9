"""H and Z beside lmomRFA's `regtst` in regions at the edges of practice, and its time on the HCDN regions.

Needs R with lmomRFA. Prints each difference of means in standard errors: without bias they are standard normal.
"""

import subprocess

import numpy as np
from baseline import hcdn_regions, odd_regions, timed
from numpy.typing import NDArray

from regfreq.lmcore import Sites, assess_region

SIMULATIONS, RUNS = 2000, 50
COLUMNS = ["H1", "H2", "H3", "Z glo", "Z gev", "Z gno", "Z pe3", "Z gpa"]

REGTST = """
suppressMessages(library(lmomRFA))
set.seed({seed})
sites <- read.csv("stdin", header = FALSE)
for (run in 1:{runs}) {{
    seconds <- system.time(found <- regtst(sites, nsim = {simulations}), gcFirst = FALSE)
    cat(found$H, found$Z, seconds[["user.self"]], "\\n")
}}
"""


def regtst(sites: Sites, runs: int, seed: int) -> NDArray[np.float64]:
    """A row for each run: the figures of `COLUMNS`, then the CPU seconds."""
    rows = zip(sites.names, sites.n, sites.mean, sites.t, sites.t3, sites.t4, np.nan_to_num(sites.t5), strict=True)
    table = "".join(",".join(map(str, row)) + "\n" for row in rows)
    script = REGTST.format(seed=seed, runs=runs, simulations=SIMULATIONS)
    done = subprocess.run(["Rscript", "-e", script], input=table, capture_output=True, text=True, check=True)
    return np.loadtxt(done.stdout.splitlines(), ndmin=2)


def main() -> None:
    print(f"{'':<24}" + "".join(f"{name:>7}" for name in COLUMNS) + "  H1, ours and theirs")
    scores = []
    for title, sites in odd_regions().items():
        theirs = regtst(sites, RUNS, seed=len(scores))[:, :-1]
        runs = [assess_region(sites, simulations=SIMULATIONS, seed=seed) for seed in range(RUNS)]
        ours = np.array([[*run.heterogeneity.h, *(fit.z for fit in run.fits)] for run in runs])
        error = np.sqrt((ours.var(axis=0, ddof=1) + theirs.var(axis=0, ddof=1)) / RUNS)
        scores.append((ours.mean(axis=0) - theirs.mean(axis=0)) / error)
        cells = "".join(f"{score:>7.1f}" for score in scores[-1])
        print(f"{title:<24}{cells}{ours[:, 0].mean():>10.3f}{theirs[:, 0].mean():>8.3f}", flush=True)
    size = np.abs(scores)
    print(f"{size.size} differences: root mean square {np.sqrt(np.mean(size**2)):.2f}, largest {size.max():.1f}")

    regions = hcdn_regions().values()
    their_seconds = sum(regtst(sites, runs=1, seed=1)[0, -1] for sites in regions)
    seconds = timed(lambda: [assess_region(sites, simulations=SIMULATIONS) for sites in regions]).cpu
    print(f"19 HCDN regions: {seconds:.2f} s against {their_seconds:.1f} s, {their_seconds / seconds:.0f} times faster")


if __name__ == "__main__":
    main()
