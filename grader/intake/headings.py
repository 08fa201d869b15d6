"""What a heading means, in our own files and in the LMSs'."""

import re
from functools import lru_cache

from grader.intake.cells import plain_letters

# Each role's headings as `key` spells them, the surest first.
_HEADINGS = {
    "student": "student learner candidate",
    "id": "studentid sisuserid sisid orgdefinedid idnumber studentidnumber studentnumber studentno studentnr "
    "studentnum sid matriculationnumber matricnumber matricno matrikelnummer idnummer rollnumber rollno "
    "registrationnumber candidatenumber universityid campusid id userid uid",
    "login": "username sisloginid login loginid netid user anmeldename",
    "email": "email emailaddress studentemail universityemail schoolemail mail emailadresse "
    "adressedecourriel direcciondecorreo",
    "name": "name fullname studentname displayname firstandlastname vollstandigername",
    "first": "firstname givenname forename first vorname prenom nombre",
    "last": "lastname surname familyname last nachname nom nomdefamille apellido apellidos",
    "problem": "problem problemid problemname exercise task",
    "part": "part partid partname subpart quantity item",
    "question": "question questionid prompt",
    "answer": "answer studentanswer response answers ans value result submission",
    "unit": "unit units",
    "attempt": "attempt attemptnumber attemptno try",
    "submitted": "submitted submittedat submittedon submissiontime submissiondate timesubmitted "
    "datesubmitted completiontime attemptend completed beendet termine finalizado timestamp zeitstempel "
    "horodateur datetime date time",
    "group": "section group class course cohort team",
    "remark": "notes note comments comment score totalscore",
}
_ROLES = {key: (role, rank) for role, keys in _HEADINGS.items() for rank, key in enumerate(keys.split())}
ALIAS_ROLES = ("student", "id", "login", "email")
IDENTITY_ROLES = (*ALIAS_ROLES, "name", "first", "last")
ABOUT_THE_STUDENT = (*IDENTITY_ROLES, "group")
_POLITENESS = re.compile(r"\([^()]*\)|\b(?:what is|what.s|please|enter|type|write|your|here)\b")


def key(heading: str) -> str:
    """
    >>> key(" E-Mail Address "), key("Student_ID")
    ('emailaddress', 'studentid')
    """
    return re.sub(r"[\W_]", "", plain_letters(heading))


@lru_cache(maxsize=4096)
def ranked_role(heading: str) -> tuple[str, int]:
    """
    >>> ranked_role("What is your student ID? (6 digits)"), ranked_role("Student #")[0]
    (('id', 0), 'id')
    """
    bare = key(_POLITENESS.sub("", heading[:200].lower().replace("student #", "student id")))
    return _ROLES.get(bare, ("", 0))


def role(heading: str) -> str:
    """What a column holds; empty for a heading that we do not know."""
    return ranked_role(heading)[0]
