# Answers one job of text.js, as JSON on standard input and output, with the features that maxmargin has.

import json
import sys
import time

from sklearn.feature_extraction.text import TfidfVectorizer
from sklearn.linear_model import SGDClassifier
from sklearn.multiclass import OneVsRestClassifier
from sklearn.pipeline import make_pipeline, make_union
from sklearn.preprocessing import MultiLabelBinarizer
from sklearn.svm import LinearSVC

job = json.load(sys.stdin)
features = make_union(
    TfidfVectorizer(ngram_range=(1, 2), sublinear_tf=True),
    TfidfVectorizer(analyzer="char_wb", ngram_range=(2, 5), sublinear_tf=True),
)
features.transformer_weights = {name: 0.5**0.5 for name, _ in features.transformer_list}
y, tags = job["y"], MultiLabelBinarizer()
machine = SGDClassifier(shuffle=False, max_iter=1, tol=None) if job["online"] else LinearSVC(dual=True)
has_tags = isinstance(y[0], list)
if has_tags:
    y, machine = tags.fit_transform(y), OneVsRestClassifier(machine)

start = time.perf_counter()
model = make_pipeline(features, machine).fit(job["x"], y)
fitted = time.perf_counter()
predicted = model.predict(job["test"])
done = time.perf_counter()
answer = {
    "predicted": tags.inverse_transform(predicted) if has_tags else predicted.tolist(),
    "seconds": fitted - start,
    "microseconds": 1e6 * (done - fitted) / len(job["test"]),
}
if job.get("strange"):
    answer["best"] = model.decision_function(job["test"] + job["strange"]).max(axis=1).tolist()
json.dump(answer, sys.stdout)
