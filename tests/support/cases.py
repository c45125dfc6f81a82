"""The real cases that the benchmarks score: `gothenburg(data)` and `germany(data)`."""

import sys
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path

_spec = spec_from_file_location("real_cases", Path(__file__).parents[2] / "benchmarks" / "cases.py")
_cases = sys.modules[_spec.name] = module_from_spec(_spec)
_spec.loader.exec_module(_cases)

gothenburg, germany, RADOLAN_CRS = _cases.gothenburg, _cases.germany, _cases.RADOLAN_CRS
