"""The failures that users see, each with its exit status."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Problem:
    """One thing wrong with an input or an argument: where it is, why it is wrong, and what to do."""

    cause: str
    remedy: str
    file: str | None = None
    sheet: str | None = None
    row: int | None = None

    def __str__(self) -> str:
        place = [self.file, self.sheet and f"sheet {self.sheet}", self.row and f"row {self.row}"]
        prefix = ", ".join(part for part in place if part)
        return f"{prefix + ': ' if prefix else ''}{self.cause.rstrip('.')}. {self.remedy.rstrip('.')}."


class SuikeiError(Exception):
    """A failure that is reported as a message, with no traceback."""

    exit_status = 1


class BuildError(SuikeiError):
    """A model or a test failed, or the result could not be written."""


class InputError(SuikeiError):
    """Bad input or usage. Carries every problem found, so that users can mend them in one go."""

    exit_status = 2

    def __init__(self, problems: Problem | Iterable[Problem]) -> None:
        self.problems = [problems] if isinstance(problems, Problem) else list(problems)
        super().__init__("\n".join(str(problem) for problem in self.problems))
