"""The live preview of a 50-row base plate, over HTTP against a real server: `python -m benchmarks.preview`."""

import json
import random
import statistics
import tempfile
import time
from typing import Any

from benchmarks.site import Visitor, running_site

ROWS, WARM_UP, REQUESTS, TARGET_MS = 50, 10, 200, 100


def base_plate_file(rows: int = ROWS) -> bytes:
    draw = random.Random(1)

    def row(number: int) -> dict[str, Any]:
        forces = {"P": f"{draw.uniform(-20, 120):.2f} tonf"}
        forces |= {name: f"{draw.uniform(-6, 6):.2f} tonf" for name in ("V2", "V3")}
        forces |= {name: f"{draw.uniform(-9, 9):.2f} tonf*m" for name in ("M2", "M3")}
        return {"name": f"U{number}", "kind": "amplified" if number % 5 == 0 else "ordinary", **forces}

    inputs = {
        "section": {"shape": "box", "h": "250 mm", "b": "250 mm", "t": "15 mm"},
        "f_c": "250 kgf/cm2",
        "H_s": "3.4 m",
        "plate": {"B": "60 cm", "D": "60 cm", "t": "35 mm"},
        "anchors": {"d": "28 mm", "n_B": 3, "n_D": 3, "edge": "7 cm", "h_ef": "70 cm"},
        "pedestal": {"B": "140 cm", "D": "140 cm"},
        "stiffeners": {"h": "250 mm", "t": "15 mm", "a": "12 mm"},
        "forces": [row(number) for number in range(rows)],
    }
    return json.dumps({"type": "base_plates.column_base", "inputs": inputs}).encode()


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, running_site(folder) as url:
        visitor = Visitor(url)
        visitor.create_administrator()
        address = visitor.upload_calculation(visitor.create_project(), base_plate_file())
        form, times = visitor.form_at(address), []
        for request in range(WARM_UP + REQUESTS):
            form["plate.B"] = [f"{60 + request / 100}"]  # No two requests are alike.
            started = time.perf_counter()
            answer = visitor.post(f"{address}preview/", form)
            times.append(1000 * (time.perf_counter() - started))
            assert 'data-check="bearing"' in answer.text
    times = times[WARM_UP:]
    median, tail = statistics.median(times), statistics.quantiles(times, n=20)[-1]
    print(f"{ROWS} biaxial rows: median {median:.0f} ms (target under {TARGET_MS}), 95th percentile {tail:.0f} ms")
    raise SystemExit(median >= TARGET_MS)


if __name__ == "__main__":
    main()
