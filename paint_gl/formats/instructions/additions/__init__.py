"""The instructions of one subject each. A module lists its `COMMANDS`, whose actions take the Interpreter first."""
