"""Real PostgreSQL servers, ribweb servers and visitors, for tests and benchmarks."""
