#!/usr/bin/python3
"""corruptions.py [COUNT]: analyses seeded corruptions of the samples in one batch, and counts how each ended.

It fails if a file is lost, or if an internal error or a stack trace is printed.
"""
import collections
import random
import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
LIMITS = ["--set", "maxTime=20", "--set", "maxMemory=2000"]


def cut(text: bytes, dice: random.Random) -> bytes:
    return text[:dice.randrange(len(text))]


def entity_dropped(text: bytes, dice: random.Random) -> bytes:
    entity = dice.choice(list(re.finditer(rb"#\d+ *=[^;]*;", text)))
    return text[:entity.start()] + text[entity.end():]


def reference_changed(text: bytes, dice: random.Random) -> bytes:
    """To an entity of the same type, which the parser cannot notice."""
    types = dict(re.findall(rb"(#\d+) *= *(\w*)", text))
    old = dice.choice(list(re.finditer(rb"#\d+(?=\s*[,)])", text)))
    new = dice.choice([name for name, kind in types.items() if kind == types[old[0]]])
    return text[:old.start()] + new + text[old.end():]


def bytes_flipped(text: bytes, dice: random.Random) -> bytes:
    changed = bytearray(text)
    for _ in range(dice.randint(1, 4)):
        changed[dice.randrange(len(text))] ^= 1 << dice.randrange(8)
    return bytes(changed)


def ending(lines: list[str]) -> str:
    said = "\n".join(lines)
    if not lines:
        return "LOST"
    if "maxTime" in said:
        return "ended at a limit"
    if "cannot read" in said:
        return "refused after a crash" if "crashed" in said else "refused"
    return "a stage failed" if " failed (" in said else "analysed"


def main(count: int) -> int:
    samples = [path.read_bytes() for path in sorted((ROOT / "samples").glob("*.step"))]
    kinds = [cut, entity_dropped, reference_changed, bytes_flipped]
    with tempfile.TemporaryDirectory() as folder:
        files = {Path(folder, f"{seed:04}.step"): kinds[seed % len(kinds)] for seed in range(count)}
        for seed, (file, kind) in enumerate(files.items()):
            dice = random.Random(seed)
            file.write_bytes(kind(dice.choice(samples), dice))
        run = subprocess.run([ROOT / "thinwall", "analyze", folder, "--out", f"{folder}/out", "--only", "quick", *LIMITS],
                             capture_output=True, text=True, errors="replace", check=False)
    lines = run.stderr.splitlines()
    endings = collections.Counter((kind.__name__.replace("_", " "), ending([line for line in lines if str(file) in line]))
                                  for file, kind in files.items())
    stray = [line for line in lines if line.startswith(("\t", "Exception")) or "internal error" in line]
    for (kind, end), number in sorted(endings.items()):
        print(f"{kind}: {number} {end}")
    lost = sum(number for (_, end), number in endings.items() if end == "LOST")
    print(*stray, f"{count} corruptions: {lost} lost, {len(stray)} internal errors or lines of a stack trace", sep="\n")
    return int(bool(lost or stray))


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]) if sys.argv[1:] else 300))
