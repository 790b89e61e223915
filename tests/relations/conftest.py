from tests.editor.conftest import home, user

__all__ = ["home", "user"]
