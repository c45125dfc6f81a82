"""From rays and gates to a map grid, for one radar or several."""
