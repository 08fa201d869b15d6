import pytest

from tests.course.classroom import Course


@pytest.fixture
def course(run):
    return Course(run)
