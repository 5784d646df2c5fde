"""Anyone's table, in no agency's layout."""
