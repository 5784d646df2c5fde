"""One module for each of the agencies' layouts."""
