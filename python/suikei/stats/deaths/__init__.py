"""The oldest ages behind projected deaths (Suga and others 2020)."""
