"""An instructor's course folder: grading runs, issued numbers, overrides and reports on disk."""
