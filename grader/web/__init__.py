"""The self-check site. Nothing here decides a mark."""
