"""A system that answers a questionnaire's CSV files."""

import csv
import json

from b3_adapters import Refused
from b3_adapters.protocol.fields import param_fields
from support import rows_of


def save(path, rows, encoding="utf-8", **dialect):
    with path.open("w", encoding=encoding, newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]), **dialect)
        writer.writeheader()
        writer.writerows(rows)


def fill(folder, system):
    """As a firm's batch would, knowing only what the first page says."""
    series = {}
    for row in rows_of(folder / "series.csv") if (folder / "series.csv").exists() else ():
        series.setdefault(row["series"], {})[row["date"]] = row["value"]
    for path in folder.glob("*.*.csv"):
        rows, fields = rows_of(path), param_fields(path.stem)
        for row in rows:
            params = {n: value(fields[n], v, series) for n, v in row.items() if n in fields and v}
            try:
                for name, each in system(path.stem, params).items():
                    text = each if isinstance(each, str) else json.dumps(each)
                    row[f"result_{name}" if name in fields else name] = text
            except Refused as refusal:
                row["refusal"] = refusal.data["reason"]
        save(path, rows)


def value(field, text, series):
    if field.container == "series":
        return series[text]
    return json.loads(text) if field.container or field.kind in ("integer", "boolean") else text
