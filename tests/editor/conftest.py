import pytest

from tests.editor.user import User


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    monkeypatch.setenv("PAINT_GL_HOME", str(tmp_path / "home"))
    return tmp_path / "home"


@pytest.fixture
def user(home):
    user = User()
    yield user
    user.workspace.close()
    assert not user.workspace.dialogs  # an error would have left one
