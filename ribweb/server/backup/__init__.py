"""Backups that either database can write and read, in this and every later version."""

from ribweb.server.backup.archive import BackupError
from ribweb.server.backup.restoring import checked_copy, holds_data, replace_with
from ribweb.server.backup.saving import back_up

__all__ = ["BackupError", "back_up", "checked_copy", "holds_data", "replace_with"]
