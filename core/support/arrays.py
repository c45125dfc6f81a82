"""The array type of the engine's signatures."""

from typing import Any

import numpy as np

Array = np.ndarray[Any, Any]
