"""Decoding, tables, archives and safe writing. Nothing here knows what a file is about."""
