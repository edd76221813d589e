"""A made-up class, with a student in every state."""
