#!/usr/bin/env python3
"""Record what a release stores and answers, for the upgrade test.

    record.py PLATENEST FOLDER

PLATENEST is the released program. It works through a short day in a shop on a private database, and its worker is then
killed in the middle of a search. FOLDER gets `dump.sql`, and `answers.json` with its answers and its programs.
`pg_dump` must be on PATH.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
import urllib.request
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

Json = dict[str, Any]

A36 = {"thickness": 10, "material": "A36"}
S355 = {"thickness": 12.5, "material": "Aço S355"}
ELL = [[0, 0], [1200, 0], [1200, 400], [400, 400], [400, 1000], [0, 1000]]
FLANGE = {
    "id": "flange",
    "quantity": 2,
    "diameter": 300,
    "holes": [[[-40, 0, 1], [40, 0, 1]]],
    "marks": [[[60, 60], [90, 90]]],
    "rotations": "free",
    "mirror": True,
    "metadata": {"drawing": "F-7"},
    **S355,
}
OPENER = urllib.request.build_opener(urllib.request.ProxyHandler({}))


class Shop:
    """A client of the released server."""

    def __init__(self, url: str, key: str) -> None:
        self.url, self.key = url, key

    def send(self, method: str, path: str, body: Json | None = None, once: str | None = None) -> bytes:
        headers = {"Authorization": f"Bearer {self.key}"} | ({"Idempotency-Key": once} if once else {})
        data = None if body is None else json.dumps(body).encode()
        with OPENER.open(urllib.request.Request(f"{self.url}/v1/{path}", data, headers, method=method)) as answer:
            return bytes(answer.read())

    def call(self, method: str, path: str, body: Json | None = None, once: str | None = None) -> Json:
        return dict(json.loads(self.send(method, path, body, once)))

    def job_when(self, job: Json, condition: Callable[[Json], bool]) -> Json:
        for _ in range(1200):
            if condition(job := self.call("GET", f"jobs/{job['id']}")):
                return job
            time.sleep(0.1)
        sys.exit(f"waited in vain for {job}")

    def plan(self, order: Json, once: str | None = None) -> Json:
        job = self.job_when(self.call("POST", "orders", order, once), lambda job: job["status"] == "succeeded")
        return self.call("GET", f"plans/{job['plan_id']}")


def order(reference: str, *items: Json) -> Json:
    cutting = {"kerf": 2, "gap": 3, "margin": 10, "by_thickness": [{"thickness": 12.5, "kerf": 3}]}
    return {"reference": reference, "items": items, "cutting": cutting, "solver": {"algorithm": "bottom-left"}}


def pads(quantity: int, width: int, height: int) -> Json:
    return {"id": f"pad-{width}", "quantity": quantity, "width": width, "height": height, **A36}


def layouts(plan: Json) -> list[Json]:
    return [layout for group in plan["groups"] for layout in group["layouts"]]


FIRST_ORDER = order("cut", pads(2, 400, 900), FLANGE) | {"metadata": {"erp": {"line": 7, "rush": True}}}


def finish_some_work(shop: Shop) -> None:
    """Leaves plans and leftovers in every state."""
    shop.call("PUT", "plates/A36-10", {**A36, "width": 2000, "height": 1000, "cost": 150})
    shop.call("PUT", "plates/S355-L", {**S355, "outline": ELL, "quantity": 4, "density": 7800})
    for layout in layouts(shop.plan(FIRST_ORDER, once="first-order")):
        shop.call("POST", f"layouts/{layout['id']}/cut", {"heat_number": "H-88213"})

    on_leftover = shop.plan(order("partly cut", pads(1, 500, 900), pads(1, 1900, 900)))
    first = next(layout for layout in layouts(on_leftover) if layout["plate"]["leftover_id"])
    shop.call("POST", f"layouts/{first['id']}/cut")
    shop.call("POST", f"plans/{shop.plan(order('discarded', pads(1, 300, 300)))['id']}/discard")
    shop.plan(order("quote", pads(2, 300, 300)) | {"quote": True})
    shop.plan(order("planned", pads(1, 250, 250), pads(1, 9000, 100)))

    by_hand = {"thickness": 6, "outline": ELL, "heat_number": "H-1", "location": "rack 1"}
    moved = shop.call("POST", "leftovers", by_hand, once="first-leftover")
    shop.call("PATCH", f"leftovers/{moved['id']}", {"location": "rack 4"})
    shop.call("POST", f"leftovers/{shop.call('POST', 'leftovers', by_hand)['id']}/scrap")


A572 = {"thickness": 20, "material": "A572-50"}
RING = {"id": "ring", "diameter": 300, "holes": [[[-60, 0, 1], [60, 0, 1]], [[96, 0, 1], [104, 0, 1]]], **A572}
QUICKLY = {"solver": {"algorithm": "bottom-left"}}


def plasma(kerf: float) -> Json:
    row = {"up_to": 25, "kerf": kerf, "gap": 7, "margin": 15, "speed": 900, "pierce_clearance": 9, "least_hole": 20}
    return {"format": "linuxcnc", "hourly_rate": 300, "by_thickness": [row | {"pierce_s": 1}]}


def to_pool(shop: Shop, reference: str, quantity: int, **more: object) -> Json:
    posted = {"pool": True, "reference": reference, "customer": "Metalúrgica Sul", "due": "2026-03-02"}
    return shop.call("POST", "orders", posted | {"items": [RING | {"quantity": quantity}]} | more, once=reference)


def nest_pool(shop: Shop, reference: str, **more: object) -> Json:
    job = shop.call("POST", "jobs", {"reference": reference} | QUICKLY | more)
    return shop.call("GET", f"plans/{shop.job_when(job, lambda job: job['status'] == 'succeeded')['plan_id']}")


def work_with_the_pool(shop: Shop) -> None:
    """Leaves new plates, machines, batches with programs, a quote, and orders that wait."""
    shop.call("PUT", "machines/plasma", plasma(3))
    shop.call("POST", "equivalents", {"thicknesses": [20, 20.6]})
    delivery = {"quantity": 6, "width": 2000, "height": 1000, "heat_number": "H-20", "certificate": "C-501"}
    shop.call("POST", "stock", delivery | A572 | {"price_per_kg": 6.2, "scrap_per_kg": 1}, once="first-delivery")

    to_pool(shop, "pooled and cut", 4, machine="plasma")
    to_pool(shop, "pooled beside it", 2)
    shop.call("POST", f"layouts/{layouts(nest_pool(shop, 'cut batch'))[0]['id']}/cut", {"rejected": [1]})
    nest_pool(shop, "planned batch", machine="plasma")
    on_machine = {"items": [RING | {"quantity": 3}], "machine": "plasma"} | QUICKLY
    shop.plan(on_machine | {"reference": "own kerf", "cutting": {"kerf": 2}})
    shop.plan(on_machine | {"reference": "machine quote", "quote": True, "leftovers": {"use": False}})

    to_pool(shop, "waits for its machine", 2, machine="plasma")
    to_pool(shop, "waits with nothing stated", 2)


def change_some_plates(shop: Shop) -> None:
    """Leaves a plate with common lines that was topped up, revised and half cut, and one that is on the table."""
    steel = {"thickness": 16, "material": "A36"}
    shop.call("PUT", "machines/oxy", plasma(2.5) | {"starts": "edge", "marker": True, "mark_names": True})
    delivery = {"quantity": 2, "width": 2000, "height": 1000, "heat_number": "H-16", "price_per_kg": 6, "owner": "Sul"}
    shop.call("POST", "stock", delivery | steel)
    terms = {"machine": "oxy", "customer": "Sul", "cutting": {"common_line": True}} | QUICKLY

    shop.plan(terms | {"reference": "topped up", "items": [pads(4, 400, 300) | steel]})
    topped = layouts(shop.plan(terms | {"reference": "rush", "top_up": True, "items": [pads(2, 200, 200) | steel]}))[0]
    revised = shop.call("POST", f"layouts/{topped['id']}/revise", {"placements": topped["placements"][:-1]})
    shop.call("POST", f"layouts/{revised['id']}/cut", {"not_cut": [4]})

    started = layouts(shop.plan(terms | {"reference": "started", "items": [pads(1, 1900, 900) | steel]}))[0]
    shop.call("POST", f"layouts/{started['id']}/start")


def start_some_work(shop: Shop) -> None:
    """Leaves a job with one subproblem solved and one running, a job that waits and one that is cancelled."""
    gussets = [
        {"id": f"gusset-{n}", "quantity": 2, "outline": [[0, 0], [310 + 37 * n, 20], [90 + 11 * n, 260]], **S355}
        for n in range(4)
    ]
    running = order("running", pads(1, 1980, 980), *gussets) | {"solver": {"time_limit_s": 3600}}

    def is_half_done(job: Json) -> bool:
        solved, searching = job["subproblems"]
        return bool(solved["status"] == "succeeded" and searching["plates_used"])

    shop.job_when(shop.call("POST", "orders", running), is_half_done)
    shop.call("POST", "orders", order("queued", pads(3, 200, 200)) | {"priority": 5})
    shop.call("POST", f"jobs/{shop.call('POST', 'orders', order('cancelled', pads(1, 50, 50)))['id']}/cancel")


def paths(shop: Shop) -> Iterator[str]:
    yield from ("session", "plates", "jobs", "plans", "leftovers", "changes?limit=500")
    yield from ("machines", "equivalents", "stock", "shortages", "pool", "orders", "layouts", "reports/yield")
    yield "movements?limit=500"
    for summary in shop.call("GET", "orders")["items"]:
        yield from (f"orders/{summary['id']}/{part}" for part in ("lines", "heats"))
        if summary["pool"]:
            yield f"orders/{summary['id']}"
    yield from ("jobs?q=flan", "plans?thickness=12.5", "leftovers?status=available&material=a36")
    for job in shop.call("GET", "jobs")["items"]:
        yield from (f"jobs/{job['id']}", f"jobs/{job['id']}/history", f"orders/{job['order_id']}")
        if job["status"] == "running":
            yield f"jobs/{job['id']}/preview"
    for summary in shop.call("GET", "plans")["items"]:
        yield f"plans/{summary['id']}"
        yield from (f"layouts/{layout['id']}" for layout in layouts(shop.call("GET", f"plans/{summary['id']}")))
    yield from (f"leftovers/{leftover['id']}" for leftover in shop.call("GET", "leftovers")["items"])


def programs(shop: Shop) -> dict[str, str]:
    on_machine = [
        row for row in shop.call("GET", "layouts")["items"] if row["machine"] and row["status"] != "discarded"
    ]
    paths = [f"layouts/{layout['id']}/program" for layout in on_machine]
    return {f"/v1/{path}": shop.send("GET", path).decode() for path in paths}


def answers(shop: Shop, revoked_key: str) -> str:
    """As JSON, with a line for each answer."""
    lines = [f"{json.dumps('/v1/' + path)}: {shop.send('GET', path).decode()}" for path in paths(shop)]
    head = {
        "key": shop.key,
        "revoked_key": revoked_key,
        "first_order": json.dumps(FIRST_ORDER),
        "programs": programs(shop),
    }
    return json.dumps(head)[:-1] + ', "answers": {\n' + ",\n".join(lines) + "\n}}\n"


def dump(database_url: str) -> str:
    """As plain statements that any client can run, without pg_dump's comments and its commands for psql."""
    command = ["pg_dump", "--inserts", "--no-owner", "--no-privileges", database_url]
    lines = subprocess.check_output(command, text=True).splitlines()
    return "".join(f"{line}\n" for line in lines if line and not line.startswith(("--", "\\")))


@contextmanager
def running(*command: str) -> Iterator[subprocess.Popen[str]]:
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield process
        finally:
            process.terminate()


def record(program: str, data: Path, folder: Path) -> None:
    def keys(*arguments: str) -> str:
        return subprocess.check_output([program, "keys", *arguments], text=True).strip()

    os.environ.pop("DATABASE_URL", None)
    os.environ.update(PLATENEST_DATA_DIR=str(data), PLATENEST_LOG="warn")
    with running(program, "serve", "--listen=127.0.0.1:0", "--workers=0") as server:
        assert server.stdout
        url = server.stdout.readline().split()[-1]
        shop = Shop(url, keys("create", "--role=admin", "--name=office"))
        revoked_key = keys("create", "--role=shop", "--name=table-2")
        keys("revoke", "table-2")

        with running(program, "worker", "--workers=1", "--threads=1") as worker:
            finish_some_work(shop)
            work_with_the_pool(shop)
            change_some_plates(shop)
            start_some_work(shop)
            worker.kill()
        # The server remembers a job for a moment.
        time.sleep(1)

        folder.mkdir(parents=True, exist_ok=True)
        (folder / "answers.json").write_text(answers(shop, revoked_key))
        (folder / "dump.sql").write_text(dump((data / "database-url").read_text().strip()))


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as scratch:
        record(sys.argv[1], Path(scratch) / "data", Path(sys.argv[2]))
