library(testthat)
library(fspdar)

test_check("fspdar")
