"""Cohort death probabilities of small areas: Suga's (2024) method `ipss`, and `recommended`."""
