"""Builds the wheel, for pip or as `python3 backend.py DIR`. It needs no other package, so it works offline.

The program is compiled from the clone, unless FSPDA_STANDALONE names the folder of one that is built already. If that
is for another system, FSPDA_ENGINE names one that runs here, to ask for the version and the options' help.
"""

import base64
import hashlib
import os
import re
import struct
import subprocess
import sys
import sysconfig
import tempfile
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
CLONE = HERE.parents[1]
WHEEL = "Wheel-Version: 1.0\nGenerator: fspda\nRoot-Is-Purelib: false\nTag: {tag}\n"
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
        program = os.environ.get("FSPDA_ENGINE") or str(engine / "fspda")
        version = subprocess.check_output([program, "--version"], text=True).strip()
        catalog = subprocess.check_output([program, "--client"], input=b"python\0catalog\0").split(b"\0")[1]
        files = {f"fspda/engine/{one.name}": one.read_bytes() for one in engine.iterdir()}

    tag = f"py3-none-{platform(list(files.values()))}"
    info = f"fspda-{version}.dist-info"
    files |= {f"fspda/{one.name}": one.read_bytes() for one in (HERE / "fspda").glob("*.*")}
    files |= {
        "fspda/engine/catalog.tsv": catalog,
        f"{info}/LICENSE": (CLONE / "LICENSE").read_bytes(),
        f"{info}/METADATA": METADATA.format(version=version).encode(),
        f"{info}/WHEEL": WHEEL.format(tag=tag).encode(),
    }
    record = "".join(f"{path},sha256={digest(content)},{len(content)}\n" for path, content in files.items())
    files[f"{info}/RECORD"] = f"{record}{info}/RECORD,,\n".encode()

    name = f"fspda-{version}-{tag}.whl"
    with zipfile.ZipFile(Path(wheel_directory, name), "w") as wheel:
        for path, content in files.items():
            entry = zipfile.ZipInfo(path)
            entry.external_attr = (0o100755 if path == "fspda/engine/fspda" else 0o100644) << 16
            wheel.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return name


def platform(files: list[bytes]) -> str:
    """The oldest system that can load the program and its library, by their own headers."""
    if any(file.startswith(b"MZ") for file in files):
        windows = next(file for file in files if file.startswith(b"MZ"))
        header, = struct.unpack_from("<I", windows, 0x3C)
        return {0x8664: "win_amd64", 0xAA64: "win_arm64"}[struct.unpack_from("<H", windows, header + 4)[0]]

    # Skia's library holds code for both of Apple's processors, under another mark, and asks less than .NET does.
    for file in files:
        if file.startswith(b"\xcf\xfa\xed\xfe"):
            return macos(file)

    linux = [file for file in files if file.startswith(b"\x7fELF")]
    minors = [int(minor) for file in linux for minor in re.findall(rb"\0GLIBC_2\.(\d+)", file)]
    if not minors:
        return re.sub("[-.]", "_", sysconfig.get_platform())
    processor = {62: "x86_64", 183: "aarch64"}[struct.unpack_from("<H", linux[0], 18)[0]]
    return f"manylinux_2_{max(minors)}_{processor}"


def macos(program: bytes) -> str:
    processor = {0x01000007: "x86_64", 0x0100000C: "arm64"}[struct.unpack_from("<I", program, 4)[0]]
    build_version, place = 0x32, 32
    while (command := struct.unpack_from("<4I", program, place))[0] != build_version:
        place += command[1]
    return f"macosx_{command[3] >> 16}_0_{processor}"


def publish(folder: str) -> str:
    project = CLONE / "src" / "Fspda.Cli"
    options = ["-c", "Release", "-o", folder, "-v", "quiet", "-p:RunAnalyzers=false"]
    subprocess.run(["dotnet", "publish", project, *options], check=True)
    return folder


def digest(content: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")


if __name__ == "__main__":
    print(Path(sys.argv[1], build_wheel(sys.argv[1])))
