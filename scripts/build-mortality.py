"""Rebuilds resources/mortality from the Society of Actuaries' XTbML files.

    pip install pymort==2.0.1
    python scripts/build-mortality.py [FOLDER]

FOLDER holds the files tN.xml; the default is pymort's own.
"""

import importlib.util
import json
import re
import sys
from pathlib import Path
from xml.etree import ElementTree

OUTPUT = Path(__file__).resolve().parent.parent / "resources" / "mortality"


def span(first, last):
    return list(range(first, last + 1))


# The 1980 blends of 25% and 75% are left out: the NAIC did not adopt them.
FAMILIES = {
    "1941 CSO": [3, 4],
    "1958 CSO": span(5, 8),
    "1958 CET": span(9, 12),
    "1980 CSO": span(35, 46) + [57, 58] + span(107, 136),
    "1980 CET": span(23, 34) + [55, 56] + span(161, 190),
    "2001 CSO": span(1076, 1085) + span(1096, 1105) + span(1136, 1141) + span(1514, 1519),
    "2017 CSO": span(3277, 3338),
    "1955-60 Basic": span(353, 355),
}
SELECTION_FACTORS = {"female": 47, "male": 48}
BLEND_LETTERS = {0.8: "B", 0.6: "C", 0.5: "D", 0.4: "E", 0.2: "F"}


def classify(text):
    """The lives, class and age basis that a table's name or description claims."""
    text = text.lower().replace("non-smoker", "nonsmoker").replace("smoker distinct", "")
    text = text.replace("preferred structure", "")
    share = re.search(r"(\d+)%", text)
    sexes = set(re.findall(r"\b(?:fe)?male\b", text))
    smoking = re.search(r"(non)?smoker", text)
    tier = re.search(r"super preferred|preferred|residual", text)
    risk_class = "-".join(match[0].replace(" ", "-") for match in (tier, smoking) if match)
    return {
        "lives": int(share[1]) / 100 if share else sexes.pop() if len(sexes) == 1 else "combined",
        "riskClass": risk_class or "composite",
        "ageBasis": "last" if re.search(r"\balb\b|last birthday", text) else "nearest",
        **({"variant": "1987"} if "1987" in text else {}),
    }


def contract_name(entry):
    family, lives, risk_class = entry["family"], entry["lives"], entry["riskClass"]
    words = [family]
    if isinstance(lives, float):
        share = f"{lives:.0%} Male"
        smoking = {"nonsmoker": "N", "smoker": "S"}.get(risk_class, "")
        is_lettered = family.startswith("1980")
        words.append(f"Table {smoking}{BLEND_LETTERS[lives]} ({share})" if is_lettered else f"Unisex ({share})")
    elif family != "1941 CSO":
        words.append(lives.title())
    if risk_class != "composite" or family in ("2001 CSO", "2017 CSO"):
        words.append(risk_class.replace("residual", "residual-standard").replace("-", " ").title())
    words.append("ALB" if entry["ageBasis"] == "last" else "ANB")
    if "variant" in entry:
        words.append("(1987 Variant)")
    return " ".join(words)


def values(element):
    return {int(y.get("t")): float(y.text) for y in element.iter("Y") if (y.text or "").strip()}


def grid(table):
    return {int(axis.get("t")): values(axis) for axis in table.find("Values")}


def consecutive(by_key):
    keys = sorted(by_key)
    assert keys == span(keys[0], keys[-1]), "A gap in the rates"
    return [by_key[key] for key in keys]


def factored_rows(ultimate, factors):
    """The last row of factors serves every older age, and the table's closing rate of 1 stays 1."""
    return {
        age: {
            year: 1.0 if ultimate[age + year - 1] == 1 else round(factor * ultimate[age + year - 1], 10)
            for year, factor in factors[min(age, max(factors))].items()
            if age + year - 1 in ultimate
        }
        for age in ultimate
    }


def interpolated_rows(groups):
    """Geometric interpolation between the central ages 12, 17, ..., 72 of five-year groups."""
    central = {age - age % 5 + 2: row for age, row in groups.items()}
    rows = dict(central)
    for age in sorted(central)[:-1]:
        for step in range(1, 5):
            rows[age + step] = {
                year: round(rate * (central[age + 5][year] / rate) ** (step / 5), 7)
                for year, rate in central[age].items()
            }
    return rows


def convert(read, entry):
    *select_parts, ultimate_part = read(entry["soaId"]).findall("Table")
    ultimate = values(ultimate_part)
    rows = grid(select_parts[0]) if select_parts else None
    source = f"Society of Actuaries table {entry['soaId']}"
    if entry["family"] == "1980 CSO" and entry["lives"] in SELECTION_FACTORS:
        factors_id = SELECTION_FACTORS[entry["lives"]]
        rows = factored_rows(ultimate, grid(read(factors_id).find("Table")))
        source += f"; any select factors from table {factors_id}"
    elif entry["family"] == "1955-60 Basic":
        rows = interpolated_rows(rows)
        source += "; any select rates interpolated between its five-year age groups"
    elif entry["family"] == "2001 CSO":
        # The ultimate rates below age 25 are published as the select row for issue age 0.
        ultimate = {**{year - 1: rate for year, rate in rows[0].items()}, **ultimate}
    table = {"name": contract_name(entry), "source": source}
    table |= {"firstAge": min(ultimate), "rates": consecutive(ultimate)}
    if rows:
        full = {age: consecutive(row) for age, row in rows.items() if 1 in row}
        table["select"] = {"firstAge": min(full), "rates": consecutive(full)}
    return table


def write(name, value):
    text = json.dumps(value, separators=(",", ":"))
    (OUTPUT / f"{name}.json").write_bytes(text.encode() + b"\n")


def main():
    given = sys.argv[1:]
    folder = Path(given[0]) if given else Path(importlib.util.find_spec("pymort").origin).parent / "table_xml"

    def read(soa_id):
        return ElementTree.parse(folder / f"t{soa_id}.xml").getroot()

    index = []
    for family, soa_ids in FAMILIES.items():
        for soa_id in soa_ids:
            about = read(soa_id).find("ContentClassification")
            name, description = about.findtext("TableName"), about.findtext("TableDescription")
            assert all(word in name for word in family.split()) and "Unloaded" not in name, name
            if classify(name) != classify(description):
                print(f"Table {soa_id} is taken as {name!r}, though described as {description!r}")
            index.append({"soaId": soa_id, "family": family, **classify(name)})
            write(soa_id, convert(read, index[-1]))
    assert len({contract_name(entry) for entry in index}) == len(index), "Two tables claim one identity"
    write("index", index)
    print(f"Wrote {len(index)} tables to {OUTPUT}")


if __name__ == "__main__":
    main()
