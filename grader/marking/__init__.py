"""Answers and references -> verdicts and points. Nothing here touches a file."""
