"""Everything that the window does, without the window: tabs, tools, selection and commands."""
