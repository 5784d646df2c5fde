"""Downloading the agencies' files into a folder that a build takes. Nothing else in suikei uses the network."""
