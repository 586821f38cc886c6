#!/usr/bin/python3 -B
"""speed.py FLOOR_SCRIPT PARTS...: the seconds of the stages, traced, against the floor.

It holds if the graph and the faces take at most half the floor, and so do the faces and the ribs."""
import subprocess
import sys

from runs import analyze, step_files

LIMIT = 0.5

if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    files = step_files(sys.argv[2:])
    parts = analyze(files)
    graph, faces, ribs = (sum(part["seconds"][stage] for part in parts) for stage in ("graph", "faces", "ribs"))
    floor = float(subprocess.run([sys.executable, sys.argv[1], *files], check=True, capture_output=True, text=True).stdout)
    print(f"graph {graph:.2f} s, faces {faces:.2f} s, ribs {ribs:.2f} s, floor {floor:.2f} s; ratios: graph and faces "
          f"{(graph + faces) / floor:.2f}, faces and ribs {(faces + ribs) / floor:.2f}, all {(graph + faces + ribs) / floor:.2f}")
    sys.exit(faces + max(graph, ribs) > LIMIT * floor)
