check "the solution builds with its analyzers and no warning" needs_build
