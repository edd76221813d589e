"""The normative tables: loaded from fixtures, kept in the database, shown on a page."""
