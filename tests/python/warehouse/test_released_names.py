"""Every public Python name of the first release still imports, and takes the same arguments."""

import ast
import importlib
import inspect
import io
import subprocess
import tarfile

import pytest

from suikei.aliases import MOVED
from support import ROOT

RELEASE = "1f1df20"


@pytest.fixture(scope="module")
def released_modules():
    archive = subprocess.run(["git", "archive", f"{RELEASE}:python"], cwd=ROOT, capture_output=True)
    if archive.returncode:
        pytest.skip("needs the repository's history")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        sources = {name: files.extractfile(name).read() for name in files.getnames() if name.endswith(".py")}
    names = {path: path.removesuffix(".py").removesuffix("/__init__").replace("/", ".") for path in sources}
    return {names[path]: ast.parse(source) for path, source in sources.items() if "._" not in names[path]}


def defined(body):
    """The public names that a module or a class defines, each with its statement."""
    for node in body:
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            names = [node.name]
        else:
            targets = node.targets if isinstance(node, ast.Assign) else [getattr(node, "target", None)]
            names = [each.id for target in targets if target for each in ast.walk(target) if isinstance(each, ast.Name)]
        yield from ((name, node) for name in names if not name.startswith("_") or name == "__init__")


def takes(function, positional, keywords, required):
    """Whether all the released arguments bind, by position and by name, and the required ones suffice."""
    signature = inspect.signature(function)
    try:
        signature.bind(*positional, **dict.fromkeys(keywords))
        signature.bind_partial(**dict.fromkeys(name for name in required if name not in positional))
        signature.bind(*(name for name in positional if name in required), **dict.fromkeys(set(keywords) & required))
    except TypeError:
        return False
    return list(signature.parameters)[: len(positional)] == positional


def function_is_kept(function, node):
    positional = [argument.arg for argument in node.args.posonlyargs + node.args.args]
    keywords = [argument.arg for argument in node.args.kwonlyargs]
    required = set(positional[: len(positional) - len(node.args.defaults)])
    required |= {name for name, default in zip(keywords, node.args.kw_defaults, strict=True) if default is None}
    return takes(function, positional[inspect.ismethod(function) :], keywords, required - {"cls"})


def broken(owner, body, prefix):
    fields = [*getattr(owner, "__dataclass_fields__", ()), *getattr(owner, "_fields", ())]
    for name, node in defined(body):
        is_declared = isinstance(node, ast.AnnAssign) and name in getattr(owner, "__annotations__", ())
        if not hasattr(owner, name):
            yield from [] if name in fields or is_declared else [f"{prefix}.{name} is gone"]
        elif isinstance(node, ast.ClassDef):
            yield from broken(getattr(owner, name), node.body, f"{prefix}.{name}")
        elif isinstance(node, ast.FunctionDef) and callable(function := getattr(owner, name)):
            yield from [] if function_is_kept(function, node) else [f"{prefix}.{name} takes other arguments"]
    if fields:
        released = [node for node in body if isinstance(node, ast.AnnAssign)]
        required = {node.target.id for node in released if node.value is None}
        if not takes(owner, [node.target.id for node in released], [], required):
            yield f"{prefix} has other fields"


def test_each_old_path_gives_the_module_at_the_new_one():
    assert MOVED
    assert [old for old, new in MOVED.items() if importlib.import_module(old) is not importlib.import_module(new)] == []


def test_every_public_name_keeps_its_place_and_its_arguments(released_modules):
    assert len(released_modules) > 100
    faults = []
    for name, tree in released_modules.items():
        faults += broken(importlib.import_module(name), tree.body, name)
    assert faults == []
