"""The ASPRS classes that Rooftree reads and gives."""

from __future__ import annotations

from enum import IntEnum


class PointClass(IntEnum):
    OTHER = 1
    GROUND = 2
    LOW_VEGETATION = 3
    MEDIUM_VEGETATION = 4
    HIGH_VEGETATION = 5
    BUILDING = 6
    LOW_NOISE = 7
    HIGH_NOISE = 18


VEGETATION_CLASSES = (PointClass.LOW_VEGETATION, PointClass.MEDIUM_VEGETATION, PointClass.HIGH_VEGETATION)
NOISE_CLASSES = (PointClass.LOW_NOISE, PointClass.HIGH_NOISE)
#: Shield wires, conductors, pylons and insulators. Before LAS 1.4 these numbers were free, and were put to any use.
WIRE_CLASSES = (13, 14, 15, 16)

#: In place of a new class: the point keeps the one that its file gives it.
KEEP_LABEL = 255
