"""Who is who: the identifiers of every file and of the roster, gathered into people."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

from grader.errors import message, quoted
from grader.intake.directory import ANY_KIND, PERSONAL_KINDS, Directory, loose, spelling
from grader.intake.entries import Entry, Who
from grader.intake.model import Student
from grader.intake.names import different_people
from grader.intake.roster import as_student
from grader.intake.wording import quoted_listing

_ONE_EACH = ("id", "login", "canvas")  # a person may have several addresses and participant numbers


@dataclass(eq=False)
class Person:
    sightings: dict[Who, Entry]  # each way in which they are named, and where first
    aliases: dict[str, str] = field(default_factory=dict)
    listed: Student | None = None  # on the roster

    @property
    def name(self) -> str:
        names = [who.name for who in self.sightings if who.name]
        return next((name for name in names if " " in name), names[0] if names else "")

    @property
    def claims(self) -> list[str]:
        return list(dict.fromkeys(who.claim for who in self.sightings if who.claim))

    @property
    def first(self) -> Entry:
        return next(iter(self.sightings.values()))

    def student(self) -> Student:
        own = as_student(self.aliases, self.name)
        if not self.listed:
            return own
        known = {value.casefold() for value in self.listed.aliases.values()}
        added = {
            kind: value
            for kind, value in own.aliases.items()
            if value.casefold() not in known or kind != "id"
        }
        return Student(self.listed.id, self.listed.name or own.name, added | self.listed.aliases)


def gather(entries: list[Entry], roster: Directory | None) -> list[Person]:
    """The people whom the entries name. Identifiers that two people share stop the run."""
    sightings: dict[Who, Entry] = {}
    for entry in entries:
        sightings.setdefault(entry.who, entry)
    people = [Person({who: sightings[who] for who in group}) for group in _linked(list(sightings))]
    for person in people:
        person.aliases = _aliases(person)
        _check_one_name(person)
        if roster:
            person.listed = _find(person, roster)
    return people


def _linked(whos: list[Who]) -> list[list[Who]]:
    """Groups that share an identifier, directly or through one another."""
    caseless = {
        spelling(kind, value) for who in whos for kind, value in who.aliases if kind in ("login", "email")
    }

    def keys(who: Who) -> Iterator[tuple[str, str]]:
        for kind, value in who.aliases:
            if kind in (*PERSONAL_KINDS, ANY_KIND):
                yield "person", value.casefold() if "@" in value or value.casefold() in caseless else value
            else:
                yield kind, value

    holders = defaultdict(list)
    for who in whos:
        for key in keys(who):
            holders[key].append(who)
    groups, seen = [], set()
    for start in whos:
        if start not in seen:
            seen.add(start)
            groups.append(group := [start])
            for who in group:
                found = [other for key in keys(who) for other in holders.pop(key, ())]
                group += [other for other in dict.fromkeys(found) if other not in seen]
                seen.update(found)
    return groups


def _aliases(person: Person) -> dict[str, str]:
    sorted_out = {
        value.casefold() for who in person.sightings for kind, value in who.aliases if kind != ANY_KIND
    }
    found: dict[str, tuple[str, Entry]] = {}
    for who, entry in person.sightings.items():
        for kind, value in who.aliases:
            if kind == ANY_KIND and value.casefold() in sorted_out:
                continue
            family = "id" if kind == ANY_KIND and "@" not in value else kind
            if family in _ONE_EACH:
                _check_same(value, entry, *found.setdefault(f"one {family}", (value, entry)))
            if kind not in found or (len(value) > len(found[kind][0]) and kind == "id"):  # zeros kept
                found[kind] = value, entry
    return {kind: value for kind, (value, _) in found.items() if not kind.startswith("one ")}


def _check_same(value: str, entry: Entry, earlier: str, earlier_entry: Entry) -> None:
    if loose(value) != loose(earlier):
        cause = f"{quoted(value)} shares another identifier with {quoted(earlier)} ({earlier_entry.place})."
        raise entry.source.error(
            entry.line, cause, "Correct the one that is wrong: they cannot be one student."
        )


def _check_one_name(person: Person) -> None:
    """Two names under one typed id in one file are two students, one with a mistyped id."""
    first_in: dict[str, Entry] = {}
    for who, entry in person.sightings.items():
        if who.name and [kind for kind, _ in who.aliases] in (["id"], [ANY_KIND]):
            other = first_in.setdefault(entry.source.name, entry)
            if different_people(who.name, other.who.name):
                first = f"{quoted(other.who.name)} ({other.source.unit} {other.line})"
                cause = f"The id {quoted(who.aliases[0][1])} is given to {quoted(who.name)} and to {first}."
                raise entry.source.error(entry.line, cause, "Correct the id, or spell the name one way.")


def _find(person: Person, roster: Directory) -> Student | None:
    student = Student(as_student(person.aliases, "").id, aliases=person.aliases)
    if len(found := roster.candidates(student)) > 1:
        ours, theirs = quoted_listing(person.aliases.values()), quoted_listing(other.id for other in found)
        cause = f"The identifiers {ours} point at different students on the roster: {theirs}."
        raise person.first.source.error(person.first.line, cause, "Correct the file or the roster.")
    return roster.find(student)


def merged(people: list[Person]) -> list[Person]:
    """One person for each student, where the roster or an accepted claim has shown two to be the same."""
    by_id: dict[object, Person] = {}
    for person in people:
        own_id = person.aliases.get("id") or person.aliases.get(ANY_KIND)
        kept = by_id.setdefault(("listed", person.listed.id) if person.listed else own_id or person, person)
        kept.sightings |= person.sightings
        kept.aliases = person.aliases | kept.aliases
    return list(by_id.values())


def name_warnings(person: Person) -> Iterator[str]:
    name = (person.listed and person.listed.name) or person.name
    for who, entry in person.sightings.items():
        if " " in who.name and different_people(who.name, name):
            cause = f"{quoted(person.student().id)} is {quoted(who.name)} here, and {quoted(name)} elsewhere."
            yield message(cause, "Check that the id is theirs.", file=entry.place)
            return
