#!/usr/bin/python3 -B
"""benchmark.py [--only STAGES] [--runs N] [PARTS...]: times each stage against the floor, in one run.

The floor is OpenCascade's DRAW shell reading and tessellating the same files. Each argument, a STEP file or a folder of
them, gets a table; the default is the samples. Times are the least of the runs.
"""
import argparse
import collections
import json
import os
import pathlib
import select
import subprocess
import tempfile
import time

from runs import LAUNCHER, step_files

# A look at the memory takes some milliseconds from the command.
SECONDS_BETWEEN_LOOKS = 0.25


def floor(files: list[pathlib.Path]) -> float:
    """The files are linked under plain names, so that no name is taken for Tcl."""
    with tempfile.TemporaryDirectory() as folder:
        lines = ["pload MODELING DATAEXCHANGE"]
        for number, file in enumerate(files):
            os.symlink(file.resolve(), f"{folder}/{number}.step")
            lines += [f"testreadstep {number}.step shape", "incmesh shape 0.05 -a 20"]
        start = time.monotonic()
        subprocess.run(["occt-draw", "-b"], input="\n".join(lines).encode() + b"\n", cwd=folder, capture_output=True, check=True)
        return time.monotonic() - start


def megabytes_below(pid: int) -> float:
    """The memory of a process and of all that it has started."""
    try:
        own = int(pathlib.Path(f"/proc/{pid}/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 1e6
        children = [int(child) for task in pathlib.Path(f"/proc/{pid}/task").iterdir() for child in (task / "children").read_text().split()]
    except OSError:
        return 0
    return own + sum(map(megabytes_below, children))


def analysis(files: list[pathlib.Path], stages: str) -> dict[str, float]:
    """The seconds of each stage and of the whole command, and its peak of memory."""
    figures: dict[str, float] = collections.defaultdict(float)
    with tempfile.TemporaryDirectory() as out, tempfile.TemporaryFile() as log:
        start = time.monotonic()
        command = subprocess.Popen([LAUNCHER, "analyze", *files, "--out", out, "--only", stages], stderr=log)
        ended = os.pidfd_open(command.pid)
        while not select.select([ended], [], [], SECONDS_BETWEEN_LOOKS)[0]:
            figures["MB"] = max(figures["MB"], megabytes_below(command.pid))
        os.close(ended)
        figures["whole command"] = time.monotonic() - start
        if command.wait() != 0:
            log.seek(0)
            raise SystemExit(log.read().decode())
        for report in pathlib.Path(out).glob("*/report.json"):
            for part in json.loads(report.read_text(encoding="utf-8"))["parts"]:
                for stage, seconds in part["seconds"].items():
                    figures[stage] += seconds
    return figures


def main() -> None:
    parser = argparse.ArgumentParser(prog="thinwall benchmark", description=__doc__.partition(": ")[2])
    parser.add_argument("parts", nargs="*", default=[os.path.relpath(LAUNCHER.parent / "samples")])
    parser.add_argument("--only", default="faces,ribs", metavar="STAGES")
    parser.add_argument("--runs", type=int, default=3, metavar="N")
    options = parser.parse_args()
    for given in options.parts:
        files = step_files([given])
        if not files or not all(map(pathlib.Path.is_file, files)) or options.runs < 1:
            parser.error(f"there is nothing to time in {given}")
        runs = [{"floor": floor(files), **analysis(files, options.only)} for _ in range(options.runs)]
        best = {name: min(run[name] for run in runs) for name in runs[0]}
        print(f"{given}: at most {best.pop('MB'):.0f} MB")
        for name, seconds in best.items():
            print(f"  {name:14} {seconds:8.2f} s {seconds / best['floor']:6.2f} times the floor")


if __name__ == "__main__":
    main()
