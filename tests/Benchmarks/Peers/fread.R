# Prints the median seconds of seven readings of a file by fread, on every core.
suppressMessages(library(data.table))
setDTthreads(0)
path <- commandArgs(TRUE)[1]
mark <- if (grepl(";", readLines(path, n = 1))) "," else "."
cat(median(replicate(7, system.time(fread(path, dec = mark))[["elapsed"]])), "\n")
