"""The benchmarks' trials of the merge, as `trials`."""

from support.cases import benchmark_module

trials = benchmark_module("merge_trials")
