#!/bin/sh
# Times the Python and R packages beside the bare command. Takes the watches' file.
set -eu
here=$(dirname "$0")
"$here/../.ci/install" python3-pandas r-cran-generics r-cran-jsonlite

folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
"$here/../clients/build" "$folder" >/dev/null
/usr/bin/python3 -m zipfile -e "$folder"/*.whl "$folder"
R CMD INSTALL -l "$folder" "$folder"/*.tar.gz >/dev/null 2>&1

export FSPDA_ENGINE="$folder/fspdar/engine/fspda"
PYTHONPATH=$folder /usr/bin/python3 "$here/clients.py" "$FSPDA_ENGINE" "$1"
R_LIBS=$folder Rscript "$here/clients.R" "$FSPDA_ENGINE" "$1"
