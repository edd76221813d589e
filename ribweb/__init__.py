"""The web application, the documents and the command line."""

__version__ = "0.1.0"
