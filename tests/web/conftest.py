import pytest

from tests.web.classroom import visiting, write_course


@pytest.fixture
def ada(tmp_path):
    """A student with two checks a part, on an assignment whose marked pages would show everything."""
    write_course(tmp_path, "rules: {checks: 2}\nshow: solutions")
    with visiting(tmp_path) as students:
        yield students["007"]
