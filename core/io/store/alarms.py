"""The store's history of alarms, and the messages that tell of them."""

from __future__ import annotations

import json
from dataclasses import astuple, dataclass
from typing import Any

from .database import Database


@dataclass(eq=False)
class Alarm:
    """The time for which one threshold of a catchment was reached or likely, or a feed was silent.

    Times are the data's, in seconds since 1970. `held` is the last one at which the cause was seen.
    Alarms of one catchment that overlap in time share an `episode`.
    """

    catchment: str
    cause: str
    level: str
    rank: int
    raised: int
    held: int
    duration_s: int | None = None
    threshold_mm: float | None = None
    peak_mm: float | None = None
    peak_time: int | None = None
    cleared: int | None = None
    episode: str = ""
    number: int | None = None


class StoredAlarms:
    def __init__(self, database: Database) -> None:
        self._run = database.run

    def since(self, time: int) -> list[Alarm]:
        """Those of the episodes that had not cleared by then, in the order of their raising."""
        rows = self._run(
            "SELECT * FROM arealrain_alarms WHERE episode IN "
            "(SELECT episode FROM arealrain_alarms WHERE cleared IS NULL OR cleared > ?) "
            "ORDER BY raised, number",
            time,
        )
        return [Alarm(*row) for row in rows]

    def save(self, alarm: Alarm) -> None:
        insert = "INSERT OR REPLACE INTO arealrain_alarms VALUES (?,?,?,?,?,?,?,?,?,?,?,?,?)"
        self._run(insert, *astuple(alarm))
        alarm.number = alarm.number or self._run("SELECT last_insert_rowid()")[0][0]

    @property
    def last_sequence(self) -> int:
        return self._run("SELECT max(sequence) FROM arealrain_messages")[0][0] or 0

    def add_message(self, message: dict[str, Any]) -> None:
        """It is owed to each receiver that the store knows of."""
        sequence, insert = message["sequence"], "INSERT INTO arealrain_messages VALUES (?, ?, ?)"
        self._run(insert, sequence, message["episode"], json.dumps(message))
        self._run("INSERT INTO arealrain_owed SELECT name, ? FROM arealrain_receivers", sequence)

    def add_receiver(self, name: str) -> None:
        """A new one is owed the messages of the episodes that stand, and not those of the past."""
        if not self._run("SELECT 1 FROM arealrain_receivers WHERE name = ?", name):
            self._run("INSERT INTO arealrain_receivers VALUES (?)", name)
            self._run(
                "INSERT INTO arealrain_owed SELECT ?, sequence FROM arealrain_messages WHERE "
                "episode IN (SELECT episode FROM arealrain_alarms WHERE cleared IS NULL)",
                name,
            )

    def owed(self, receiver: str) -> list[dict[str, Any]]:
        select = "SELECT body FROM arealrain_owed JOIN arealrain_messages USING (sequence)"
        rows = self._run(f"{select} WHERE receiver = ? ORDER BY sequence", receiver)
        return [json.loads(body) for (body,) in rows]

    def delivered(self, receiver: str, sequence: int) -> None:
        delete = "DELETE FROM arealrain_owed WHERE receiver = ? AND sequence = ?"
        self._run(delete, receiver, sequence)
