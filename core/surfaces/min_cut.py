"""The minimum cut of a graph, by push and relabel (Goldberg and Tarjan, 1988).

SciPy's `maximum_flow` holds the GIL, and takes many times as long on graphs with a terminal arc at every node.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import BoolArray, FloatArray, IntArray
from ..jit import kernel

_UNIT = 1024  # values are rounded to this many parts, so that the flow is exact and ends
_RELABEL_PERIOD = 16  # nodes per local relabelling, after which all the distances are measured afresh


class _Flow(NamedTuple):
    """Each edge as two arcs, sorted by their tails: those of a node are `starts[node]:starts[node + 1]`."""

    starts: IntArray
    head: IntArray
    twin: IntArray  #: the arc that runs the other way
    room: IntArray  #: how much more an arc can carry
    excess: IntArray  #: of each node; a deficit if negative


def minimum_cut(gain: FloatArray, first: IntArray, second: IntArray, cost: FloatArray) -> BoolArray:
    """Choose the nodes whose total `gain`, less the `cost` of each edge that leaves them, is greatest.

    The edges join the nodes `first` and `second`. Of equally good choices the result is the largest.
    It is found soonest if few nodes have a positive gain.
    """
    edges = np.flatnonzero((cost > 0) & (first != second))
    first, second, linked = first.take(edges), second.take(edges), np.zeros(len(gain), bool)
    linked[first] = linked[second] = True
    number = np.cumsum(linked, dtype=np.int32) - 1  # a node without edges needs no flow
    excess = np.rint(gain[linked] * _UNIT).astype(np.int64)
    head, twin, room = np.empty((3, 2 * len(edges)), np.int32)
    flow = _Flow(np.zeros(len(excess) + 1, np.int32), head, twin, room, excess)
    _list_arcs(number.take(first), number.take(second), np.rint(cost.take(edges) * _UNIT).astype(np.int32), flow)
    distance, queue = np.empty((2, len(excess)), np.int32)
    while _measure(flow, distance, queue):
        _discharge(flow, distance, queue, len(excess) // _RELABEL_PERIOD + 1)
    chosen = gain >= 0
    chosen[linked] = distance == len(excess)
    return chosen


@kernel
def _list_arcs(first: IntArray, second: IntArray, cost: IntArray, flow: _Flow) -> None:
    starts, head, twin, room, _ = flow
    for edge in range(len(cost)):
        starts[first[edge]] += 1
        starts[second[edge]] += 1
    for node in range(1, len(starts)):
        starts[node] += starts[node - 1]
    for edge in range(len(cost)):
        starts[first[edge]] -= 1
        out = starts[first[edge]]
        starts[second[edge]] -= 1
        back = starts[second[edge]]
        head[out], twin[out], room[out] = second[edge], back, cost[edge]
        head[back], twin[back], room[back] = first[edge], out, cost[edge]


@kernel
def _measure(flow: _Flow, distance: IntArray, queue: IntArray) -> bool:
    """Count the arcs from each node to the nearest with a deficit. Return whether any excess can reach one."""
    starts, head, twin, room, excess = flow
    nodes, queued, flows = len(excess), 0, False
    for node in range(nodes):
        distance[node] = 0 if excess[node] < 0 else nodes
        if excess[node] >= 0:  # most nodes have a deficit, so the first step is taken from the others
            for arc in range(starts[node], starts[node + 1]):
                if room[arc] > 0 and excess[head[arc]] < 0:
                    distance[node], queue[queued] = 1, node
                    queued += 1
                    flows |= excess[node] > 0
                    break
    turn = 0
    while turn < queued:
        node = queue[turn]
        turn += 1
        for arc in range(starts[node], starts[node + 1]):
            other = head[arc]
            if distance[other] == nodes and room[twin[arc]] > 0:
                distance[other], queue[queued] = distance[node] + 1, other
                queued += 1
                flows |= excess[other] > 0
    return flows


@kernel
def _discharge(flow: _Flow, distance: IntArray, queue: IntArray, relabellings: int) -> None:
    """Push each excess to nodes nearer a deficit, first in first out, until none moves or the relabellings run out."""
    starts, head, twin, room, excess = flow
    nodes, turn, queued = len(excess), 0, 0
    for node in range(nodes):
        if excess[node] > 0 and distance[node] < nodes:
            queue[queued] = node
            queued += 1
    while turn < queued and relabellings > 0:
        node = queue[turn % nodes]
        turn += 1
        while excess[node] > 0 and distance[node] < nodes:
            nearest = nodes
            for arc in range(starts[node], starts[node + 1]):
                other = head[arc]
                if room[arc] > 0 and distance[other] < distance[node]:
                    pushed = min(excess[node], room[arc])
                    if excess[other] <= 0 < excess[other] + pushed:
                        queue[queued % nodes] = other
                        queued += 1
                    room[arc] -= pushed
                    room[twin[arc]] += pushed
                    excess[node] -= pushed
                    excess[other] += pushed
                    if excess[node] == 0:
                        break
                elif room[arc] > 0:
                    nearest = min(nearest, distance[other] + 1)
            if excess[node] > 0:
                distance[node] = nearest
                relabellings -= 1
