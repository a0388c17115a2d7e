"""Prints the licences and notices of the libraries in the program. Takes its project.assets.json."""
import json
import sys
from pathlib import Path
from xml.etree import ElementTree

NOTICES = ("licen", "notice", "third-party")


def describe(name: str, folder: Path) -> str:
    """What a package says of its own licence, and the notices that it carries."""
    spec = ElementTree.parse(next(folder.glob("*.nuspec")))
    facts = [spec.findtext(f".//{{*}}{tag}") for tag in ("copyright", "license", "licenseUrl", "projectUrl")]
    files = sorted(file for file in folder.iterdir() if file.name.lower().startswith(NOTICES))
    texts = [file.read_text(encoding="utf-8-sig", errors="replace") for file in files]
    return "\n".join([f"==== {name}", *filter(None, facts), "", *texts])


def main() -> None:
    assets = json.loads(Path(sys.argv[1]).read_text(encoding="utf-8"))
    target = next(iter(assets["targets"].values()))
    print("fspda holds the .NET runtime (MIT licence) and these libraries.\n")
    for name, library in assets["libraries"].items():
        parts = target.get(name, {})
        if library["type"] == "package" and ("runtime" in parts or "runtimeTargets" in parts):
            folders = (Path(root, library["path"]) for root in assets["packageFolders"])
            print(describe(name, next(filter(Path.is_dir, folders))))


if __name__ == "__main__":
    main()
