"""The real cases that the benchmarks score, such as `gothenburg(data)`."""

import sys
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path


def benchmark_module(name):
    path = Path(__file__).parents[2] / "benchmarks" / f"{name}.py"
    spec = spec_from_file_location(f"benchmark_{name}", path)
    module = sys.modules[spec.name] = module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


_cases = benchmark_module("cases")
gothenburg, germany, RADOLAN_CRS = _cases.gothenburg, _cases.germany, _cases.RADOLAN_CRS
netherlands, EVERY_CASE = _cases.netherlands, _cases.EVERY_CASE
piedmont_day, piedmont_hour = _cases.piedmont_day, _cases.piedmont_hour
