"""Students and teachers: signing in, one-time links, and deleting an account."""
