"""python3 spanner.py $(pkg-config --variable=libdir graphrepro)/libgraphrepro.so.0"""

import ctypes as c
import sys


class Edge(c.Structure):
    _fields_ = [("u", c.c_uint32), ("v", c.c_uint32)]


class EdgeList(c.Structure):
    _fields_ = [
        ("edges", c.POINTER(Edge)),
        ("weights", c.POINTER(c.c_double)),
        ("count", c.c_size_t),
        ("capacity", c.c_size_t),
        ("weight_capacity", c.c_size_t),
    ]


class Error(c.Structure):
    _fields_ = [("status", c.c_int), ("message", c.c_char * 1024)]


library = c.CDLL(sys.argv[1] if len(sys.argv) > 1 else "libgraphrepro.so.0")
library.grx_greedy_spanner.restype = c.c_bool
library.grx_greedy_spanner.argtypes = [
    c.POINTER(EdgeList), c.c_uint32, c.POINTER(Edge), c.c_size_t, c.c_uint32, c.POINTER(Error)
]


def greedy_spanner(n: int, pairs: list[tuple[int, int]], stretch: int) -> list[tuple[int, int]]:
    edges = (Edge * len(pairs))(*pairs)
    kept = EdgeList()
    error = Error()
    try:
        if not library.grx_greedy_spanner(kept, n, edges, len(pairs), stretch, error):
            raise ValueError(error.message.decode())
        return [(edge.u, edge.v) for edge in kept.edges[: kept.count]]
    finally:
        library.grx_edge_list_clear(c.byref(kept))


complete = [(u, v) for u in range(5) for v in range(u + 1, 5)]
print("a 3-spanner of K5:", greedy_spanner(5, complete, 3))
