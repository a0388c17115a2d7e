#!/usr/bin/env bash
# Writes one made-up table in each kind of archive.
set -euo pipefail
printf 'year,A,B\n2001,1.5,2.5\n2002,3.5,4.5\n2003,5.5,6.5\n' >table.csv
gzip --no-name <table.csv >table.csv.gz
bzip2 <table.csv >table.csv.bz2
xz <table.csv >table.csv.xz
zstd <table.csv >table.csv.zst
python3 -m zipfile --create table.zip table.csv
rm table.csv
