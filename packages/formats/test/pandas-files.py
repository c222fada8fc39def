"""Saves one table in the current folder, in each format that pandas and NumPy write."""

import datetime
import decimal

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet

np.random.seed(0)
ROWS = 80
weight = np.random.randn(ROWS).round(3) * 8 + 70
table = pd.DataFrame(
    {
        "weight": np.where(np.arange(ROWS) % 9 == 4, np.nan, weight.round(3)),
        "visits": np.random.randint(0, 9, ROWS),
        "city": pd.Categorical(np.random.choice(["Oslo", "Zürich", "東京", None], ROWS)),
        "member": np.random.rand(ROWS) < 0.5,
        "joined": pd.Timestamp("2021-03-01") + pd.to_timedelta(np.random.randint(0, 900, ROWS), "D"),
        "seen": pd.Timestamp("2024-01-01") + pd.to_timedelta(np.random.randint(0, 10**7, ROWS), "s"),
        "opens": [datetime.time(hour, 45) for hour in np.random.randint(0, 24, ROWS)],
        "kind": np.where(weight + 5 * np.random.randn(ROWS) > 70, "heavy", "light"),
    }
)
table.to_csv("table.csv", index=False)
table.to_excel("table.xlsx", index=False)
table.to_json("table.json", date_format="iso")
table.to_json("index.json", date_format="iso", orient="index")
for codec in ["snappy", "gzip", "brotli", "zstd", "lz4", None]:
    table.to_parquet(f"{codec}.parquet", compression=codec, row_group_size=50)
for codec in ["lz4", "zstd", "uncompressed"]:
    table.to_feather(f"{codec}.feather", compression=codec, chunksize=50)
batches = pa.Table.from_pandas(table)
with pa.ipc.new_stream("table.arrows", batches.schema) as stream:
    stream.write_table(batches)
plain = table.assign(city=table.city.astype(object).fillna(""), opens=table.opens.map(str))
records = plain.to_records(index=False, column_dtypes={"city": "U8", "opens": "S8", "kind": "U5"})
np.save("table.npy", records)
np.savez_compressed("table.npz", **{name: records[name] for name in records.dtype.names})

shuffled = table.sample(60, random_state=0)
shuffled.to_csv("split.csv")
shuffled.to_parquet("split.parquet")
shuffled.to_excel("split.xlsx")
shuffled.to_json("split.json", date_format="iso")
shuffled.to_feather("split.feather")

with pd.ExcelWriter("sheets.xlsx") as book:
    pd.DataFrame({"Read me": ["Made up"]}).to_excel(book, sheet_name="Cover", index=False)
    table[:30].to_excel(book, sheet_name="March", index=False)
    table.to_excel(book, sheet_name="R&D", index=False, startrow=2, startcol=1)
    book.sheets["R&D"]["B1"] = "All members"
    table[:3].to_excel(book, sheet_name="Stray")
    book.sheets["Stray"]["XFD1000000"] = 1

cube = np.arange(24).reshape(2, 3, 4) / 4
for name, array in {
    "f8": cube,
    "big-endian": cube.astype(">f4"),
    "half": cube.astype("f2"),
    "fortran": np.asfortranarray(cube),
    "objects": table.to_numpy(),
}.items():
    np.save(f"{name}.npy", array)
x, y = np.arange(12, dtype="u1").reshape(4, 3), np.array([-1, 1, 2**40 + 1, 1])
np.savez("xy.npz", y=y, X=x)
np.savez("named.npz", data=x, target=y, feature_names=["a", "b", "c"])
np.savez("parts.npz", x_train=x, y_train=y, x_test=x[:2], y_test=y[:2])

lists = pa.table(
    {
        "at": pa.array([[0.5, 1], None, [2, 3]], pa.list_(pa.float32())),
        "price": [decimal.Decimal("1.25"), None, decimal.Decimal("-3.50")],
        "day": [datetime.date(2024, 2, 29), None, datetime.date(1969, 1, 1)],
        "tags": [["a"], [], ["a", "b"]],
    }
)
pyarrow.parquet.write_table(lists, "lists.parquet")
with pa.ipc.new_file("lists.feather", lists.schema) as file:
    file.write_table(lists)
# LZ4 packs this in several blocks, which refer to each other.
pd.DataFrame({"k": np.arange(60_000) % 977}).to_feather("long.feather")
