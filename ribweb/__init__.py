"""The web application, the documents and the command line."""
