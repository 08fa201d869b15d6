"""An offline autograder for heat-transfer homework."""

__version__ = "1.0.0"
