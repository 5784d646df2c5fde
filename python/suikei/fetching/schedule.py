"""Asking for many addresses politely, and again while they fail, without letting one hold up the rest."""

import heapq
import queue
import threading
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from suikei.fetching.catalogue import Address
from suikei.fetching.transfer import Body, FinalError, TryError, UnreachableError, get, host_of, routed

_MOST_AT_ONCE = 4
_FEWEST_TRIES = 3


@dataclass(frozen=True)
class Pace:
    """Seconds: `between` requests, before a `slow` one is overtaken, and the `pauses` before each further try."""

    between: float = 1
    slow: float = 5
    pauses: Sequence[float] = (2, 4, 8, 16, 25, 30)
    patience: float = 90


PACE = Pace()


@dataclass(order=True)
class _Job:
    due: float
    position: int
    address: Address = field(compare=False)
    started: list[float] = field(default_factory=list, compare=False)


class Schedule:
    """`keep` takes each body, and raises TryError if it is not the file. Only the requests run in other threads."""

    def __init__(self, mirror: str | None, keep: Callable[[Address, Body], None], say: Callable[[str], None]) -> None:
        self._mirror, self._keep, self._say = mirror, keep, say
        self._waiting: list[_Job] = []
        self._running: list[_Job] = []
        self._ended: queue.SimpleQueue[tuple[_Job, Body | Exception]] = queue.SimpleQueue()
        self._reached: set[str] = set()
        self._free_at = 0.0
        self._failures: dict[Address, str] = {}

    def run(self, addresses: Sequence[Address]) -> dict[Address, str]:
        """Returns why each address that was given up failed."""
        self._waiting = [_Job(0, position, address) for position, address in enumerate(addresses)]
        while self._waiting or self._running:
            if (wait := self._next_start() - time.monotonic()) <= 0:
                self._start(heapq.heappop(self._waiting))
                continue
            try:
                job, outcome = self._ended.get(timeout=min(wait, 0.5))  # Windows takes Ctrl-C only between waits
            except queue.Empty:
                continue
            self._running.remove(job)
            self._free_at = time.monotonic() + PACE.between
            self._settle(job, outcome)
        return {address: self._failures[address] for address in addresses if address in self._failures}

    def _next_start(self) -> float:
        if not self._waiting or len(self._running) == _MOST_AT_ONCE:
            return float("inf")
        return max(self._waiting[0].due, self._free_at, *(job.started[-1] + PACE.slow for job in self._running))

    def _start(self, job: _Job) -> None:
        def ask() -> None:
            try:
                self._ended.put((job, get(job.address.url, self._mirror)))
            except Exception as error:
                self._ended.put((job, error))

        job.started.append(time.monotonic())
        self._running.append(job)
        threading.Thread(target=ask, daemon=True).start()

    def _host(self, job: _Job) -> str:
        return host_of(routed(job.address.url, self._mirror))

    def _settle(self, job: _Job, outcome: Body | Exception) -> None:
        host = self._host(job)
        if isinstance(outcome, UnreachableError) and host not in self._reached:
            hopeless = [job, *(other for other in self._waiting if self._host(other) == host)]
            self._failures |= {other.address: str(outcome) for other in hopeless}
            self._waiting = sorted(other for other in self._waiting if self._host(other) != host)
            return
        self._reached.add(host)
        try:
            if isinstance(outcome, Exception):
                raise outcome
            self._keep(job.address, outcome)
        except TryError as error:
            self._retry(job, error)

    def _retry(self, job: _Job, error: TryError) -> None:
        tries, now = len(job.started), time.monotonic()
        left = job.started[0] + PACE.patience - now
        is_spent = tries > len(PACE.pauses) or (tries >= _FEWEST_TRIES and left <= 0)
        if is_spent or isinstance(error, FinalError) or error.wait > PACE.patience:
            self._failures[job.address] = str(error)
            self._say(f"{job.address}: {error}. Giving up")
            return
        pause = max(min(PACE.pauses[tries - 1], left) if left > 0 else PACE.pauses[0], error.wait)
        job.due = now + pause
        heapq.heappush(self._waiting, job)
        self._say(f"{job.address}: {error}. Trying again in {pause:.0f} s")
