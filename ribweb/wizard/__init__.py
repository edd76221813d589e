"""Drafts, and the steps in which a student fills one in. See docs/wizard.md."""
