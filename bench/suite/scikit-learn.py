"""Prints the seconds that scikit-learn takes to fit: FILE C GAMMA [EPSILON]. Reading is not timed."""

import sys
import time

from sklearn.datasets import load_svmlight_file
from sklearn.svm import SVC, SVR

x, y = load_svmlight_file(sys.argv[1])
if x.shape[1] <= 1000:
    x = x.toarray()
options = {"C": float(sys.argv[2]), "gamma": float(sys.argv[3]), "cache_size": 200}
model = SVR(epsilon=float(sys.argv[4]), **options) if len(sys.argv) > 4 else SVC(**options)
start = time.perf_counter()
model.fit(x, y)
print(time.perf_counter() - start)
