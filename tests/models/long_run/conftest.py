import pytest

from hiato.models.long_run.model import build


@pytest.fixture(scope="session")
def long_run(data):
    return build(data)
