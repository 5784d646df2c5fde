"""Scripts for those who work on suikei. They are not installed."""
