"""Makes a function with **options look and fail like one that lists its keywords."""

import difflib
import functools
import inspect
from collections.abc import Callable
from typing import Any, TypeVar, cast

from ._engine import BUNDLE

F = TypeVar("F", bound=Callable[..., Any])
FIRST = {
    "data": "A table of pandas, Polars, Arrow or DuckDB, wide or long, or the path of a file.",
    "study": "The path of a saved study, or of a result's JSON.",
}


def takes(options: type) -> Callable[[F], F]:
    """Gives the function the keywords of a TypedDict, and adds the engine's help for each to its docstring."""

    def decorate(function: F) -> F:
        name = function.__name__
        named = list(inspect.signature(function).parameters)[:-1]
        keywords = [*options.__annotations__, *named[1:]]

        @functools.wraps(function)
        def checked(*arguments: Any, **given: Any) -> Any:
            for keyword in given.keys() - {*named, *keywords}:
                hint = "".join(f". Did you mean {near!r}?" for near in difflib.get_close_matches(keyword, keywords, 1))
                raise TypeError(f"{name}() got an unexpected keyword argument {keyword!r}{hint}")
            return function(*arguments, **given)

        parameters = [inspect.Parameter(one, inspect.Parameter.POSITIONAL_OR_KEYWORD) for one in named[:1]]
        parameters += [inspect.Parameter(one, inspect.Parameter.KEYWORD_ONLY, default=None) for one in keywords]
        setattr(checked, "__signature__", inspect.Signature(parameters))
        helps = {**FIRST, **_help().get(name, {})}
        entries = (f"    {one.name}: {helps.get(one.name, '')}\n" for one in parameters)
        checked.__doc__ = f"{inspect.getdoc(function)}\n\nArgs:\n{''.join(entries)}"
        return cast(F, checked)

    return decorate


@functools.cache
def _help() -> dict[str, dict[str, str]]:
    """By command and keyword. The build writes the file."""
    helps: dict[str, dict[str, str]] = {}
    file = BUNDLE / "catalog.tsv"
    for line in file.read_text(encoding="utf-8").splitlines() if file.exists() else []:
        command, keyword, meaning, *_ = line.split("\t")
        helps.setdefault(command, {})[keyword] = meaning
    return helps
