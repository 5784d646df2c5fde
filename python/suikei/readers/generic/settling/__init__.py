"""Settling what the blocks of one file mean together, with its printed totals as the arbiter."""
