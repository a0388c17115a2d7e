"""Builds the wheel, for pip or as `python3 backend.py DIR`. It needs no other package, so it works offline.

The program is compiled from the clone, unless FSPDA_STANDALONE names the folder of one that is built already.
"""

import base64
import hashlib
import os
import subprocess
import sys
import sysconfig
import tempfile
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
CLONE = HERE.parents[1]
TAG = "py3-none-" + sysconfig.get_platform().replace("-", "_").replace(".", "_")
WHEEL = f"Wheel-Version: 1.0\nGenerator: fspda\nRoot-Is-Purelib: false\nTag: {TAG}\n"
METADATA = """\
Metadata-Version: 2.1
Name: fspda
Version: {version}
Summary: What would have happened without it? The forward-selected panel data approach and its relatives.
Author: The fspda contributors
License: MIT
Requires-Python: >=3.10
Provides-Extra: pandas
Requires-Dist: pandas>=1.5; extra == "pandas"
"""


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    with tempfile.TemporaryDirectory() as scratch:
        engine = Path(os.environ.get("FSPDA_STANDALONE") or publish(scratch))
        program = str(engine / "fspda")
        version = subprocess.check_output([program, "--version"], text=True).strip()
        catalog = subprocess.check_output([program, "--client"], input=b"python\0catalog\0").split(b"\0")[1]
        files = {f"fspda/engine/{one.name}": one.read_bytes() for one in engine.iterdir() if one.suffix != ".pdb"}

    info = f"fspda-{version}.dist-info"
    files |= {f"fspda/{one.name}": one.read_bytes() for one in (HERE / "fspda").glob("*.*")}
    files |= {
        "fspda/engine/catalog.tsv": catalog,
        f"{info}/LICENSE": (CLONE / "LICENSE").read_bytes(),
        f"{info}/METADATA": METADATA.format(version=version).encode(),
        f"{info}/WHEEL": WHEEL.encode(),
    }
    record = "".join(f"{path},sha256={digest(content)},{len(content)}\n" for path, content in files.items())
    files[f"{info}/RECORD"] = f"{record}{info}/RECORD,,\n".encode()

    name = f"fspda-{version}-{TAG}.whl"
    with zipfile.ZipFile(Path(wheel_directory, name), "w") as wheel:
        for path, content in files.items():
            entry = zipfile.ZipInfo(path)
            entry.external_attr = (0o100755 if path == "fspda/engine/fspda" else 0o100644) << 16
            wheel.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return name


def publish(folder: str) -> str:
    project = CLONE / "src" / "Fspda.Cli"
    options = ["-c", "Release", "-o", folder, "-v", "quiet", "-p:RunAnalyzers=false"]
    subprocess.run(["dotnet", "publish", project, *options], check=True)
    return folder


def digest(content: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")


if __name__ == "__main__":
    print(Path(sys.argv[1], build_wheel(sys.argv[1])))
