"""Change ratios for the `recommended` projection. docs/methods/recommended.md explains the method.

Arrays of people and ratios have the axes (area, sex, age): men first, five-year groups, the last one open. A ratio
is indexed by the group that it leads into, and the first is children per woman of the mothers' ages.
"""
