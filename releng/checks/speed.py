#!/usr/bin/python3 -B
"""speed.py FLOOR_SCRIPT PARTS...: the seconds of the graph, face and rib stages, traced, against the floor. At most half holds."""
import subprocess
import sys

from runs import analyze, step_files

LIMIT = 0.5

if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    files = step_files(sys.argv[2:])
    seconds = sum(part["seconds"][stage] for part in analyze(files) for stage in ("graph", "faces", "ribs"))
    floor = float(subprocess.run([sys.executable, sys.argv[1], *files], check=True, capture_output=True, text=True).stdout)
    print(f"graph, faces and ribs {seconds:.2f} s, floor {floor:.2f} s, ratio {seconds / floor:.2f}")
    sys.exit(seconds > LIMIT * floor)
