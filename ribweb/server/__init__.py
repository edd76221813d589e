"""Running an installation: its processes, its housekeeping and its backups."""
