"""The yardstick: convert each answer with pint and compare it with a ready key. No chain, no page."""

import csv
import sys
from pathlib import Path

import pint

units = pint.UnitRegistry(autoconvert_offset_to_baseunit=True)
right = 0
with Path(sys.argv[1]).open(newline="") as file:
    for row in csv.DictReader(file):
        key = float(row["key"])
        right += abs(units.Quantity(row["answer"]).to(row["unit"]).magnitude - key) <= 0.02 * abs(key)
print(right)
