"""The scripts that draw what is in `assets/`."""
