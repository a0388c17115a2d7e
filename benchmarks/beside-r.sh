#!/bin/sh
# Times best subset and the Lasso path beside R's leaps and glmnet, on the same made-up data and one thread.
# Installs Debian's packages of both if R cannot load them.
set -eu
here=$(dirname "$0")

if ! Rscript -e 'library(leaps); library(glmnet)' >/dev/null 2>&1; then
    as_root=$([ "$(id -u)" -eq 0 ] || echo sudo)
    $as_root apt-get update
    $as_root apt-get install --yes --no-install-recommends r-cran-leaps r-cran-glmnet
fi

folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
dotnet run --configuration Release --project "$here/Fspda.Benchmarks" -- beside-r "$folder"
OPENBLAS_NUM_THREADS=1 Rscript "$here/beside-r.R" "$folder"
