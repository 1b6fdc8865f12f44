"""Cuts gathers with Spark SQL, inverts them for interval velocity, and plots the result.

    spark-submit --jars target/seisemble.jar jobs/dataframes.py out-dataframes
"""
import subprocess
import sys
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure
from pyspark.sql import SparkSession

root = Path(__file__).resolve().parent.parent
out = Path(sys.argv[1]).resolve()
spark = SparkSession.builder.getOrCreate()

# A row is a trace. A query on headers alone decodes no samples.
traces = spark.read.format("segy").load(f"{root}/data-samples/velan-line/gathers.sgy")
traces.groupBy("cdp").count().orderBy("cdp").show(3)

# The folder of parts is one survey to any job.
near = traces.where("offset between -2000 and 2000")
near.write.format("segy").mode("overwrite").save(f"{out}/near")
subprocess.run(
    [root / "jobs/seisemble", "run", root / "jobs/velan.conf", "--out", out / "dix", "--overwrite",
     "method=dix", f"input.gathers={out}/near", "dix.coupling=lateral", "keep-members=true", "parquet=true"],
    check=True)

# Each member is a row at each CDP.
members = spark.read.parquet(f"{out}/dix/members.parquet")
cdp = members.approxQuantile("cdp", [0.5], 0)[0]
rows = members.where(members.cdp == cdp).orderBy("member").collect()
picks = spark.read.parquet(f"{out}/dix/picks.parquet").where(f"cdp = {cdp}").collect()

figure = Figure(figsize=(5, 6), layout="constrained")
axes = figure.subplots()
for row in rows:
    times = row.delrt + row.dt / 1000 * np.arange(len(row.samples))
    axes.plot(row.samples, times, color="C0", alpha=0.3, label="members" if row is rows[0] else None)
axes.plot([p.velocity for p in picks], [p.time_ms for p in picks], "ko", label="rms picks")
axes.set(title=f"Interval velocity at CDP {cdp:.0f}", xlabel="Velocity (m/s)", ylabel="Two-way time (ms)")
axes.invert_yaxis()
axes.legend()
figure.savefig(out / "velocity.png")
print(f"Plotted {len(rows)} members and {len(picks)} picks in {out}/velocity.png")
