"""Refits the constants of method `recommended`. See docs/methods/recommended.md."""
