"""A mypy plugin that checks a stage's inputs against the signature of its step.

In `job.rasterise("cover", step, cells=cells)`, each parameter `name: T` of `step` becomes a keyword of the call
that takes a `T` or a `Layer[T]`. Python's own types cannot say that. It also types `store["band"]`.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import cast

from mypy.checker import TypeChecker
from mypy.nodes import ARG_NAMED, ARG_NAMED_OPT, ARG_STAR2, StrExpr, TypeInfo
from mypy.plugin import FunctionSigContext, MethodContext, MethodSigContext, Plugin
from mypy.types import CallableType, FunctionLike, Instance, Type, TypedDictType, UnionType, get_proper_type

_TILING = "rooftree.core.tiling"
_ALWAYS = ("grid", "cell")
#: Each function that binds a step, and what it offers the step beside `_ALWAYS`.
_BINDERS = {
    f"{_TILING}.layers.derive": (),
    f"{_TILING}.job.Job.rasterise": (),
    f"{_TILING}.job.Job.gather": ("tile",),
    f"{_TILING}.job.Job.each": ("tile",),
    f"{_TILING}.job.Job.per_point": ("cloud",),
    f"{_TILING}.regions.collect_regions": ("labels",),
    f"{_TILING}.regions.each_of_regions": ("labels",),
    f"{_TILING}.footprints.each_of_buildings": ("buildings",),
    f"{_TILING}.footprints.collect_footprints": ("footprints", "rows"),
}

SignatureContext = FunctionSigContext | MethodSigContext


class StagePlugin(Plugin):
    def get_function_signature_hook(self, fullname: str) -> Callable[[SignatureContext], FunctionLike] | None:
        return partial(_bound_signature, (*_ALWAYS, *_BINDERS[fullname])) if fullname in _BINDERS else None

    def get_method_signature_hook(self, fullname: str) -> Callable[[SignatureContext], FunctionLike] | None:
        return self.get_function_signature_hook(fullname)

    def get_method_hook(self, fullname: str) -> Callable[[MethodContext], Type] | None:
        return _band_type if fullname == f"{_TILING}.raster_store.RasterStore.__getitem__" else None


def _bound_signature(offered: tuple[str, ...], context: SignatureContext) -> FunctionLike:
    """The binder's signature, with the step's parameters in place of `**inputs`."""
    binder = context.default_signature
    place = next(i for i, kind in enumerate(binder.arg_types) if isinstance(get_proper_type(kind), CallableType))
    step = get_proper_type(context.api.get_expression_type(context.args[place][0])) if context.args[place] else None
    if not isinstance(step, CallableType) or step.is_ellipsis_args or step.is_kw_arg:
        return binder
    layer = cast(TypeInfo, cast(TypeChecker, context.api).modules[f"{_TILING}.layers"].names["Layer"].node)
    own = [
        argument for argument in zip(binder.arg_types, binder.arg_kinds, binder.arg_names) if argument[1] != ARG_STAR2
    ]
    inputs = [
        (UnionType([wanted, Instance(layer, [wanted])]), ARG_NAMED if kind.is_required() else ARG_NAMED_OPT, name)
        for wanted, kind, name in zip(step.arg_types, step.arg_kinds, step.arg_names)
        if name not in offered
    ]
    types, kinds, names = map(list, zip(*own, *inputs))
    return binder.copy_modified(arg_types=types, arg_kinds=kinds, arg_names=names)


def _band_type(context: MethodContext) -> Type:
    """A band of a store of `TypedDict`s has the type of that key."""
    store, band = get_proper_type(context.type), context.args[0][0]
    if not isinstance(store, Instance) or not isinstance(band, StrExpr):
        return context.default_return_type
    bands = get_proper_type(store.args[0])
    if not isinstance(bands, TypedDictType):
        return context.default_return_type
    if band.value not in bands.items:
        context.api.fail(f'The stage has no band "{band.value}"', context.context)
        return context.default_return_type
    return store.copy_modified(args=[bands.items[band.value]])


def plugin(version: str) -> type[Plugin]:
    return StagePlugin
