no_function <- c(completion = "it is for shells")
no_argument <- c(json = "a result is always data", quiet = "nothing is printed, and warnings can be suppressed")

test_that("each command and option has a counterpart", {
  known <- catalog()
  for (name in setdiff(known$command, names(no_function))) {
    arguments <- names(formals(getExportedValue("fspdar", paste0("pda_", name))))
    options <- known$argument[known$command == name]
    expect_setequal(setdiff(arguments, c("data", "study")), setdiff(options, c("", "data", names(no_argument))))
  }
})

test_that("the manual's code runs", {
  skip_if(Sys.getenv("FSPDA_CLONE") == "", "FSPDA_CLONE does not name the clone.")
  withr::local_dir(withr::local_tempdir())
  withr::local_pdf(NULL)
  pda_demo()
  for (page in c("README.md", "docs/guides/r.md")) {
    text <- paste(readLines(file.path(Sys.getenv("FSPDA_CLONE"), page), encoding = "UTF-8"), collapse = "\n")
    blocks <- regmatches(text, gregexpr("(?s)(?<=```r\n).*?(?=```)", text, perl = TRUE))[[1]]
    expect_gt(length(blocks), 0)
    expect_error(capture.output(eval(parse(text = blocks), new.env())), NA)
  }
})

test_that("the call for users of fsPDA gives its numbers on the watches", {
  path <- file.path(Sys.getenv("FSPDA_CLONE"), "..", "shared", "data", "china-imports.csv")
  skip_if_not(file.exists(path), "The real panels are absent.")
  imports <- as.matrix(read.csv(path, row.names = 1))
  panel <- data.frame(period = seq_len(nrow(imports)), treated = imports[, 1], imports[, -1], row.names = NULL)

  watches <- pda_fit(panel, "treated", 36, variance = "bartlett", allow_runaway = TRUE)

  # From fsPDA 1.0.0.
  expect_equal(tidy(watches, test = "hac")$statistic, -1.12622, tolerance = 1e-5)
})

test_that("a saved study runs again, on its own data or on a frame", {
  path <- system.file("extdata", "sales.csv", package = "fspdar")
  study <- withr::local_tempfile(fileext = ".json")
  first <- suppressWarnings(pda_fit(path, "Lakeside", "2025-08-11", save = study))

  expect_equal(suppressWarnings(pda_run(study, check = TRUE))$effect, first$effect)
  expect_error(pda_run(study, read.csv(path, check.names = FALSE)[-3], check = TRUE), "the data has changed")
})
