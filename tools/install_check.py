"""Runs the gate from a wheel and from a git URL, each installed outside the checkout."""

import subprocess
import sys
import tempfile
from pathlib import Path

from tools import ROOT


def environment(folder: Path, *requirements: object, python: str = sys.executable) -> Path:
    """The `bin` folder of a new virtual environment with these installed."""
    subprocess.run([python, "-m", "venv", folder], check=True)
    install = [str(folder / "bin" / "pip"), "install", "--quiet", "--disable-pip-version-check"]
    subprocess.run([*install, *map(str, requirements)], check=True)
    return folder / "bin"


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        build = [sys.executable, "-m", "pip", "wheel", "--quiet", "--disable-pip-version-check"]
        subprocess.run([*build, "--no-deps", "--wheel-dir", scratch, str(ROOT)], check=True)
        sources = {"wheel": next(folder.glob("*.whl")), "git": f"git+{ROOT.as_uri()}"}
        for name, source in sources.items():
            command = (
                environment(folder / name, "-c", ROOT / "constraints.txt", source)
                / "b3-conformance"
            )
            for arguments in (
                ["run", "--out", "out"],
                ["export", "--schema"],
                ["init", "examples"],
                ["init", "node", "--out", name],
            ):
                ran = subprocess.run(
                    [command, *arguments], cwd=folder, capture_output=True, text=True
                )
                if ran.returncode:
                    sys.exit(f"{name}: {' '.join(arguments)} failed\n{ran.stdout}{ran.stderr}")
            print(f"Installed from {name}: the gate passes")


if __name__ == "__main__":
    main()
