"""Prints the unreliability of a .frel file's first Markov model, by SciPy's expm_multiply. Rates must be plain numbers."""

import json
import sys

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.linalg import expm_multiply

with open(sys.argv[1], encoding="utf-8") as file:
    model = json.load(file)["models"][0]

# The down states are merged into one absorbing state, which leaves SciPy the smallest matrix.
index = {state["id"]: at for at, state in enumerate(state for state in model["states"] if state["up"])}
down = len(index)
entries = []
for transition in model["transitions"]:
    if transition["from"] in index:
        source, rate = index[transition["from"]], transition["rate"]
        entries += [(index.get(transition["to"], down), source, rate), (source, source, -rate)]
rows, columns, rates = zip(*entries)
transposed = coo_array((rates, (rows, columns)), shape=(down + 1, down + 1)).tocsr()
start = np.zeros(down + 1)
start[0] = 1
print(expm_multiply(transposed * model["time"], start)[down])
