#!/usr/bin/python3 -B
"""pose.py PARTS...: turns and moves each part twice, and counts the face types that change. Under 1% holds."""
import math
import pathlib
import subprocess
import sys
import tempfile

from runs import analyze, step_files

POSES = ["trotate s 0 0 0 0.3 -0.8 0.5 67; ttranslate s 120 -35 60", "trotate s 9 4 -7 -0.9 0.2 0.4 203"]
LIMIT = 0.01


def turn(file: pathlib.Path, pose: str, target: pathlib.Path) -> pathlib.Path:
    """Writes the part anew with OpenCascade's DRAW shell, with its geometry moved and its faces in their order."""
    script = f"pload MODELING DATAEXCHANGE\ntestreadstep {{{file}}} s\n{pose}\ntcopy s s\nstepwrite a s {{{target}}}\n"
    subprocess.run(["occt-draw", "-b"], input=script.encode(), capture_output=True, check=True)
    return target


def changed(first: dict, second: dict) -> int:
    if math.dist(first["faces"][0]["centroid"], second["faces"][0]["centroid"]) < 1:
        sys.exit(f"DRAW did not move {first['name']}")
    types = [[face.get("type") for face in part["faces"]] for part in (first, second)]
    return sum(a != b for a, b in zip(*types)) if len(types[0]) == len(types[1]) else len(types[0])


def main(files: list[pathlib.Path]) -> bool:
    with tempfile.TemporaryDirectory() as folder:
        turned = [turn(file, pose, pathlib.Path(folder, f"{file.stem}-{i}.step")) for i, pose in enumerate(POSES) for file in files]
        reports = analyze(files + turned)
    shares = []
    for i, file in enumerate(files):
        counts = [changed(reports[i], other) for other in reports[i + len(files)::len(files)]]
        shares.append(max(counts) / len(reports[i]["faces"]))
        print(f"{'ok  ' if shares[-1] < LIMIT else 'FAIL'} {file.stem}: {counts} of {len(reports[i]['faces'])} faces change")
    print(f"{sum(share < LIMIT for share in shares)} of {len(shares)} parts hold; at worst {max(shares):.2%} of the faces change")
    return max(shares) < LIMIT


if __name__ == "__main__":
    sys.exit(not main(step_files(sys.argv[1:])) if sys.argv[1:] else __doc__)
