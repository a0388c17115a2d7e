#!/bin/sh
# Times best subset and the Lasso path beside R's leaps and glmnet, on the same made-up data and one thread.
# Installs Debian's packages of both if they are absent.
set -eu
here=$(dirname "$0")
"$here/../.ci/install" r-cran-leaps r-cran-glmnet

folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
dotnet run --configuration Release --project "$here/Fspda.Benchmarks" -- beside-r "$folder"
OPENBLAS_NUM_THREADS=1 Rscript "$here/beside-r.R" "$folder"
