"""The whole default HCDN run with --direct, in passes of plain NumPy, and start-up against bare imports.

python benchmarks/whole_run.py
"""

from collections import defaultdict
from pathlib import Path
from statistics import median

from baseline import HCDN, hcdn_regions, plain_numpy_pass
from processes import new_store, python, regfreq

HODNA = Path(__file__).resolve().parents[1] / "config" / "examples" / "hodna" / "hodna.toml"
HCDN_RUN = ("run", HCDN / "annual_max.csv", "--stations", HCDN / "stations.csv", "--region-column", "huc02", "--direct")
ROUNDS = 7


def main() -> None:
    regions = list(hcdn_regions().values())
    rounds, megabytes = defaultdict(list), 0.0
    for _ in range(ROUNDS):  # interleaved, so that a change in the machine's load touches all alike
        rounds["pass"].append(plain_numpy_pass(regions, repeats=1).wall)
        rounds["imports"].append(python("-c", "import pandas, scipy.special, sqlalchemy").wall)
        with new_store() as db:
            rounds["hodna"].append(regfreq("run", HODNA, "--direct", "--db", db).wall)
            rounds["hodna again"].append(regfreq("run", HODNA, "--direct", "--db", db).wall)
        with new_store() as db:
            first = regfreq(*HCDN_RUN, "--db", db)
            rounds["hcdn"].append(first.wall)
            rounds["hcdn again"].append(regfreq(*HCDN_RUN, "--db", db).wall)
        megabytes = max(megabytes, first.megabytes)
    seconds = {name: median(times) for name, times in rounds.items()}
    print("Median seconds: " + ", ".join(f"{name} {time:.2f}" for name, time in seconds.items()))
    print(f"Hodna / imports                         {seconds['hodna'] / seconds['imports']:5.2f}")
    print(f"(HCDN − Hodna) / pass                   {(seconds['hcdn'] - seconds['hodna']) / seconds['pass']:5.2f}")
    # Hodna's own rerun is the start-up here, since neither rerun has a schema to create.
    rerun = (seconds["hcdn again"] - seconds["hodna again"]) / seconds["pass"]
    print(f"(HCDN again − Hodna again) / pass       {rerun:5.2f}")
    print(f"Peak memory of the HCDN run             {megabytes:5.0f} MB")


if __name__ == "__main__":
    main()
