"""Runs Thinwall for the checks in this folder."""
import json
import pathlib
import subprocess
import tempfile

LAUNCHER = pathlib.Path(__file__).resolve().parents[2] / "thinwall"


def step_files(arguments: list[str]) -> list[pathlib.Path]:
    """The files named, and the STEP files in the folders named."""
    return [file for given in map(pathlib.Path, arguments) for file in (sorted(given.glob("*.step")) if given.is_dir() else [given])]


def analyze(files: list[pathlib.Path]) -> list[dict]:
    """The first part of each file's report, from one run of the stages up to the ribs. The files must differ in name."""
    with tempfile.TemporaryDirectory() as out:
        subprocess.run([LAUNCHER, "analyze", *files, "--out", out, "--only", "ribs"], check=True, stderr=subprocess.DEVNULL)
        return [json.loads(pathlib.Path(out, file.stem, "report.json").read_text(encoding="utf-8"))["parts"][0] for file in files]
