#!/usr/bin/python3 -B
"""benchmark.py [--only STAGES] [--mesh] [--runs N] [PARTS...]: times each stage against the floor, in one run.

The floor is OpenCascade's DRAW shell reading and tessellating the same files. Each argument, a STEP file or a folder of
them, gets a table; the default is the samples. Times are the least of the runs. With --mesh, each part is then meshed and
solved once, beside Gmsh's tetrahedra.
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
MODES = 10
# In the table of `modes --compare`: the width of a row's title, and the column of each mesh.
TITLE_WIDTH = 20
COLUMNS = {"Thinwall": 0, "Gmsh, matched": 3, "Gmsh, dense": 1}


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


def print_meshes(file: pathlib.Path) -> bool:
    """The cost of each mesh of a part, and the worst error of its modes against the dense one's. False if one is missing."""
    run = subprocess.run([LAUNCHER, "modes", file, "--compare", "--count", str(MODES)], capture_output=True, text=True)
    rows = {line[:TITLE_WIDTH].strip(): line[TITLE_WIDTH:].split() for line in run.stdout.splitlines()}
    print(f"{file.name}: the floor is {floor([file]):.2f} s")
    print(f"  {'':14} {'unknowns':>9} {'to mesh':>9} {'to solve':>9} {'worst mode':>11}")
    for name, column in COLUMNS.items():
        if column < len(rows.get("1", [])):
            errors = [float(row[column]) / float(row[COLUMNS["Gmsh, dense"]]) - 1 for title, row in rows.items() if title.isdigit() and len(row) > 1]
            print(f"  {name:14} {rows['degrees of freedom'][column]:>9} {rows['seconds to mesh'][column]:>7} s"
                  f" {rows['seconds to solve'][column]:>7} s", f"{max(errors, key=abs):+11.1%}" if errors else "")
    for line in run.stderr.splitlines():
        if not line.startswith(f"{file}: solving "):
            print("  " + line.removeprefix(f"{file}: "))
    return run.returncode == 0


def main() -> None:
    parser = argparse.ArgumentParser(prog="thinwall benchmark", description=__doc__.partition(": ")[2])
    parser.add_argument("parts", nargs="*", default=[os.path.relpath(LAUNCHER.parent / "samples")])
    parser.add_argument("--only", default="faces,ribs", metavar="STAGES")
    parser.add_argument("--mesh", action="store_true", help="meshes and solves each part too, beside Gmsh's tetrahedra")
    parser.add_argument("--runs", type=int, default=3, metavar="N")
    options = parser.parse_args()
    solved = []
    for given in options.parts:
        files = step_files([given])
        if not files or not all(map(pathlib.Path.is_file, files)) or options.runs < 1:
            parser.error(f"there is nothing to time in {given}")
        runs = [{"floor": floor(files), **analysis(files, options.only)} for _ in range(options.runs)]
        best = {name: min(run[name] for run in runs) for name in runs[0]}
        print(f"{given}: at most {best.pop('MB'):.0f} MB")
        for name, seconds in best.items():
            print(f"  {name:14} {seconds:8.2f} s {seconds / best['floor']:6.2f} times the floor")
        if options.mesh:
            solved += [print_meshes(file) for file in files]
    if not all(solved):
        raise SystemExit(3)


if __name__ == "__main__":
    main()
