"""Self-check: a student’s hand calculation, and the teacher’s map and answer key."""
