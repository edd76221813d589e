"""Structural calculations: pure Python, with no Django, database, network or clock."""
