#!/usr/bin/env python3
"""Generate a client from openapi.yaml, and take it from an order of two drawings to the plan's files.

    generated_client.py PLATENEST

It needs openapi-python-client, and starts PLATENEST with a private database of its own.
"""

import importlib
import io
import os
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path
from types import ModuleType

ROOT = Path(__file__).resolve().parents[2]
KEY = "a key for this check and for nothing else".replace(" ", "-")


def generate(folder: Path) -> None:
    """A warning means that a route or a body was left out, so it is a failure."""
    command = [sys.executable, "-m", "openapi_python_client", "generate", "--meta=none", "--fail-on-warning"]
    subprocess.run([*command, f"--path={ROOT / 'openapi.yaml'}", f"--output-path={folder / 'generated'}"], check=True)
    sys.path.insert(0, str(folder))


def generated(name: str) -> ModuleType:
    return importlib.import_module(f"generated.{name}")


def check(url: str) -> None:
    models, file = generated("models"), generated("types").File
    client = generated("client").AuthenticatedClient(url, token=KEY, httpx_args={"trust_env": False})

    paths = [ROOT / "examples/drawings" / name for name in ("bracket.dxf", "flange.dxf")]
    drawings = [file(io.BytesIO(path.read_bytes()), path.name) for path in paths]
    form = models.OrderForm(drawing=drawings, plate=["3000x1500", "2000x1000"], thickness="10")
    form["algorithm"] = "bottom-left"
    job = generated("api.orders.post_order").sync(client=client, body=form)
    job = generated("api.jobs.get_job").sync(job.id, client=client, wait=120)
    plan = generated("api.plans.get_plan").sync(job.plan_id, client=client)
    layout = plan.groups[0].layouts[0]
    assert {placement.item_id for placement in layout.placements} == {"bracket", "flange"}, plan

    cut = generated("api.plans.cut_layout").sync(layout.id, client=client)
    assert cut.status == "cut", cut
    report = models.CutReport(heat_number="H-88213")
    assert generated("api.plans.cut_layout").sync(layout.id, client=client, body=report).heat_number == "H-88213"

    def download(route: str, record: object) -> bytes:
        return bytes(generated(f"api.plans.{route}").sync(record, client=client).payload.read())

    dxf = download("get_layout_dxf", layout.id)
    archive = zipfile.ZipFile(io.BytesIO(download("get_plan_drawings", plan.id)))
    assert b"CUT_OUTER" in dxf and [archive.read(name) for name in archive.namelist()] == [dxf]
    assert download("get_plan_report", plan.id).startswith(b"%PDF-")
    assert download("get_layout_svg", layout.id).startswith(b"<svg")
    assert ",flange," in generated("api.plans.get_plan_parts").sync(plan.id, client=client)


def main(program: str, folder: Path) -> None:
    generate(folder)
    os.environ.pop("DATABASE_URL", None)
    os.environ.update(PLATENEST_DATA_DIR=str(folder / "data"), PLATENEST_FIRST_KEY=KEY, PLATENEST_LOG="warn")
    with subprocess.Popen([program, "serve", "--listen=127.0.0.1:0"], stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout
            check(server.stdout.readline().split()[-1])
        finally:
            server.terminate()
    print("the generated client ordered, cut and downloaded")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as scratch:
        main(sys.argv[1], Path(scratch))
