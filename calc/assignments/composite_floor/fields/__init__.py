"""The inputs, a module for each page of the wizard."""
