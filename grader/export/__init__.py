"""Results as the files that an LMS takes. Nothing here decides a mark."""

from grader.export.gradebook import read_gradebook
from grader.export.job import Job
from grader.export.targets import make_file

__all__ = ["Job", "make_file", "read_gradebook"]
