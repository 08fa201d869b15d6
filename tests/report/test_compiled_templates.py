"""A template is compiled once and kept on disk. What is kept must never change a page."""

import jinja2
import pytest

from grader.report import jinja_setup


@pytest.fixture
def cache(tmp_path, monkeypatch):
    for variable in ("XDG_CACHE_HOME", "LOCALAPPDATA"):
        monkeypatch.setenv(variable, str(tmp_path))
    return tmp_path / "heat-grader"


@pytest.fixture
def compiled(monkeypatch):
    """The sources that Jinja has been asked to compile."""
    sources, compile_source = [], jinja2.Environment.compile

    def recording(environment, source, *arguments):
        sources.append(source)
        return compile_source(environment, source, *arguments)

    monkeypatch.setattr(jinja2.Environment, "compile", recording)
    return sources


def in_a_new_run(source="<b>{{ who }}</b>"):
    return jinja_setup.make_environment(lambda _: source).get_template("page.html").render(who="A & B")


@pytest.mark.usefixtures("cache")
def test_the_next_run_compiles_nothing_and_still_escapes(compiled):
    assert [in_a_new_run(), in_a_new_run()] == ["<b>A &amp; B</b>"] * 2
    assert len(compiled) == 1


@pytest.mark.usefixtures("cache")
def test_a_changed_template_is_compiled_again():
    in_a_new_run()
    assert in_a_new_run("<i>{{ who }}</i>") == "<i>A &amp; B</i>"


@pytest.mark.usefixtures("cache")
@pytest.mark.parametrize(
    ("name", "other"), [("__version__", "99"), ("version", lambda _: "99"), ("MAGIC_NUMBER", b"99")]
)
def test_another_grader_jinja_or_python_compiles_again(compiled, monkeypatch, name, other):
    in_a_new_run()
    monkeypatch.setattr(jinja_setup, name, other)
    in_a_new_run()
    assert len(compiled) == 2


@pytest.mark.parametrize(
    "damage",
    [lambda whole: whole[:100], lambda whole: whole.replace(b"<b>".hex().encode(), b"<i>".hex().encode())],
)
def test_a_damaged_file_is_not_used(cache, damage):
    in_a_new_run()
    (file,) = cache.iterdir()
    whole = file.read_bytes()
    assert damage(whole) != whole
    file.write_bytes(damage(whole))
    assert in_a_new_run() == "<b>A &amp; B</b>"


def test_a_cache_that_cannot_be_written_costs_only_time(cache):
    cache.write_text("a file in the folder's way")
    assert in_a_new_run() == "<b>A &amp; B</b>"
