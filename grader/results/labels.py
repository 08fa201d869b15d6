"""What each verdict and each general slip is called, wherever it is shown."""

from grader.results.record import Verdict

VERDICT_WORDS: dict[Verdict, str] = {
    "correct": "Correct",
    "follow_through": "Follows from your earlier answer",
    "wrong_sigfigs": "Right value, check the figures",
    "missing_unit": "Right number, no unit",
    "wrong_value": "Incorrect",
    "wrong_dimension": "Wrong kind of unit",
    "blank": "No answer",
    "unreadable": "Could not be read",
    "needs_review": "For your instructor to mark",
    "error": "Could not be marked",
}
PART_MARKS = "Part marks"  # "Incorrect" would be unfair to some of the right options, or to a sound method

SLIP_TITLES = {
    "wrong-sign": "Wrong sign",
    "wrong-unit": "Right number, wrong unit",
    "power-of-ten": "Off by a power of ten",
    "celsius-for-kelvin": "°C in place of K",
    "rounded-early": "Rounded too early",
    "rounded-too-far": "Rounded too far",
    "unit-not-converted": "An input's unit not converted",
    "radius-for-diameter": "Radius and diameter mixed up",
    "other-correlation": "Another correlation",
}
