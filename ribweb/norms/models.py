"""Any table of the fixtures: its heading and its rows, each as JSON."""

from django.db import models


class Table(models.Model):
    name = models.CharField(primary_key=True, max_length=100)
    heading = models.JSONField(help_text="Title, source, note and columns, in both languages.")
    digest = models.CharField(max_length=64, help_text="Of the fixture that it was loaded from.")

    def __str__(self) -> str:
        return self.name


class Row(models.Model):
    table = models.ForeignKey(Table, models.CASCADE, related_name="rows")
    position = models.PositiveIntegerField()
    cells = models.JSONField()

    class Meta:
        ordering = ["position"]
        constraints = [
            models.UniqueConstraint(fields=["table", "position"], name="one_row_a_place")
        ]

    def __str__(self) -> str:
        return f"{self.table_id} {self.position}"
