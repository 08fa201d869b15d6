"""Words that problem files, assignment files and results share."""

from typing import Literal

Kind = Literal["number", "integer", "choice", "true_false", "expression", "table", "text"]
Show = Literal["hints", "keys", "solutions"]
