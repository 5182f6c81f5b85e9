"""Runs the manual's ./heat commands, and checks the output that it shows.

Commands count in `sh` blocks, and in `console` blocks after "$ ". The commands of one page share a
scratch folder that has ./heat, examples/ and ../shared. Usage: manual_commands.py PAGE.md...
"""

import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BLOCK = re.compile(r"^ *```(sh|bash|shell|console)\n(.*?)^ *```", re.MULTILINE | re.DOTALL)
TIME_LIMIT_SECONDS = 180


def commands(page):
    """Yields each command with the lines of output that the page shows for it."""
    for language, block in BLOCK.findall(page.read_text(encoding="utf-8")):
        block = block.replace("\\\n", " ")
        separator = r"^ *\$ " if language == "console" else r"\n"
        for entry in re.split(separator, block, flags=re.MULTILINE):
            command, *shown = entry.split("\n")
            if "./heat " in command and not command.lstrip().startswith("#"):
                yield command.strip(), [line.strip() for line in shown if line.strip()]


def fault(command, shown, folder):
    """Returns what is wrong with a command, or None."""
    if "./heat serve" in command:  # It would not end; the browser tests run it.
        options = re.findall(r"--[a-z-]+", command.split("./heat serve")[1].split("#")[0])
        result = run("./heat serve --help", folder)
        unknown = set(options) - set(re.findall(r"--[a-z-]+", result.stdout))
        return f"unknown options {sorted(unknown)}" if unknown else None
    result = run(command, folder)
    if result.returncode != 0:
        return f"exit code {result.returncode}\n{result.stdout[-2000:]}"
    printed = (line.strip() for line in result.stdout.splitlines())
    for line in shown:
        pattern = ".*".join(map(re.escape, line.split("...")))
        if line != "..." and not any(re.fullmatch(pattern, actual) for actual in printed):
            return f"it does not print\n{line}\nbut\n{result.stdout[:2000]}"
    return None


def run(command, folder):
    return subprocess.run(
        ["bash", "-o", "pipefail", "-c", command],
        cwd=folder,
        env={**os.environ, "HOME": str(folder), "JAVA_OPTS": f"-Duser.home={folder}"},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
        timeout=TIME_LIMIT_SECONDS,
        check=False,
    )


def main(pages):
    passed = failed = 0
    for page in map(Path, pages):
        with tempfile.TemporaryDirectory() as scratch:
            folder = Path(scratch, "heat")
            folder.mkdir()
            (folder.parent / "shared").symlink_to(ROOT.parent / "shared")
            for name in ("heat", "examples", "tools"):
                (folder / name).symlink_to(ROOT / name)
            for command, shown in commands(page):
                problem = fault(command, shown, folder)
                if problem:
                    print(f"{page}: {command}\n{problem}\n")
                    failed += 1
                else:
                    passed += 1
    print(f"manual: {passed} passed, {failed} failed")
    return 0 if passed and not failed else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
