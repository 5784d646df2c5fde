"""Estimation in single ages: splitting five-year groups, and the one-year ratios of method `recommended`."""
