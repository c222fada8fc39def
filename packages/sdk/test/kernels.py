"""Reads rows as JSON, and prints scikit-learn's kernel matrices and the decision values of its SVC."""

import json
import sys

import numpy as np
from sklearn.gaussian_process.kernels import Matern, RationalQuadratic
from sklearn.metrics import pairwise
from sklearn.svm import SVC

data = json.load(sys.stdin)
x, y = np.array(data["x"]), np.array(data["y"])
bits = x > 0
matrices = {
    **{f"matern {nu}": Matern(length_scale=1.5, nu=nu)(x) for nu in (0.5, 1.5, 2.5)},
    "cosine": pairwise.cosine_similarity(x),
    "chi-squared": pairwise.chi2_kernel(x, gamma=0.5),
    "intersection": np.minimum(x[:, None], x[None]).sum(axis=2),
    "tanimoto": 1 - pairwise.pairwise_distances(bits, metric="jaccard"),
    "rational": RationalQuadratic(length_scale=1, alpha=1.5)(x),
    "sum": 2 * pairwise.rbf_kernel(x[:, :3], gamma=1 / (3 * x[:, :3].var()))
    + pairwise.linear_kernel(x[:, [3, 5]]),
    "product": pairwise.chi2_kernel(x[:, 2:], gamma=1) * pairwise.cosine_similarity(x),
}


def decisions(matrix):
    return SVC(kernel="precomputed", tol=1e-8).fit(matrix, y).decision_function(matrix).tolist()


json.dump(
    {name: {"values": k.ravel().tolist(), "decisions": decisions(k)} for name, k in matrices.items()},
    sys.stdout,
)
