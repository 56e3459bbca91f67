"""The memory of a server's only web worker, as Linux counts it."""

import re
from collections.abc import Callable
from pathlib import Path

from tests.live_server import Running


def peak_bytes_during(server: Running, work: Callable[[], object]) -> int:
    """All that was resident, the loaded service included."""
    worker = Path("/proc", server.wait_for(r"Booting worker with pid: (\d+)")[-1])
    (worker / "clear_refs").write_text("5")  # forgets the peak so far
    work()
    (kibibytes,) = re.findall(r"VmHWM:\s*(\d+)", (worker / "status").read_text())
    return 1024 * int(kibibytes)
