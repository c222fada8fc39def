"""Saves pipelines with the manual's recipe in the current folder, and prints what they predict."""

import json
import runpy
import warnings

import numpy as np
import onnx
import pandas as pd
from skl2onnx import to_onnx
from sklearn.calibration import CalibratedClassifierCV as Calibrated
from sklearn.compose import make_column_transformer
from sklearn.decomposition import PCA, TruncatedSVD
from sklearn.feature_extraction.text import CountVectorizer, TfidfVectorizer
from sklearn.impute import SimpleImputer
from sklearn.linear_model import LogisticRegression
from sklearn.multiclass import OneVsRestClassifier
from sklearn.pipeline import make_pipeline as pipe
from sklearn.preprocessing import (
    MaxAbsScaler,
    MinMaxScaler,
    Normalizer,
    OneHotEncoder,
    OrdinalEncoder,
    PolynomialFeatures,
    RobustScaler,
    StandardScaler,
)
from sklearn.svm import SVC, SVR, LinearSVC, LinearSVR, NuSVC, OneClassSVM

warnings.simplefilter("ignore")
save_onnx = runpy.run_path("recipe.py")["save_onnx"]
for name in ["ours", "ours-ovr"]:
    onnx.checker.check_model(onnx.load(f"{name}.onnx"), full_check=True)

np.random.seed(0)
ROWS, FITTED = 300, 160
causes = np.random.randn(ROWS, 5)
matrix = (causes * [1, 2, 0.5, 3, 1] + [3, -2, 1, 0, 5]).round(3)
strength = causes[:, 0] + causes[:, 1] ** 2 / 2 + np.random.randn(ROWS) / 2
quarter = np.digitize(strength, np.quantile(strength, [0.25, 0.5, 0.75]))
LABELS = {
    "two": (quarter > 1).astype(int),
    "four": np.array(["low", "Mid", "high", "très"])[quarter],
    "value": strength,
}


def text_of(level):
    own = [["cold", "Frost", "ÉTÉ"], ["mild", "don't", "x_1"], ["warm", "東京", "42"], ["hot", "Straße", "fire!"]]
    common = ["the", "a", "of", "I", "weather", "is", "e-mail", "so,", "ΟΔΟΣ", "hot", "cold"]
    return " ".join(np.random.choice(own[level] + common, np.random.randint(1, 12)))


def with_gaps(values, gap):
    return [gap if np.random.rand() < 0.1 else value for value in values]


texts = [text_of(level) for level in quarter]
table = pd.DataFrame(
    {
        "id": np.arange(ROWS),
        "Age [years]": with_gaps(matrix[:, 0], np.nan),
        "visits": matrix[:, 1].round().astype(int),
        "plan": with_gaps(np.array(["Plus", "basic", "basic", "Pro"])[np.roll(quarter, 1)], ""),
        "city": list(np.random.choice(["Oslo", "bern", "Zürich"], ROWS - 5)) + ["Rome"] * 5,
        "floor": np.random.choice([1, 2, 10], ROWS),
        "is new": causes[:, 0] > 0,
        "note": texts,
    }
)
table["twins"] = np.random.choice(["Yes", "yes", "no"], ROWS)
INPUTS = {"matrix": matrix, "codes": np.round(causes[:, :2]).clip(-1, 1), "texts": texts, "table": table}
NUMBERS = ["Age [years]", "visits"]


def columns(*more, strategy="most_frequent"):
    return make_column_transformer(
        (pipe(SimpleImputer(strategy="median"), StandardScaler()), NUMBERS),
        (
            pipe(SimpleImputer(missing_values="", strategy=strategy), OneHotEncoder(handle_unknown="ignore")),
            ["plan", "city"],
        ),
        (OneHotEncoder(drop="first"), ["floor"]),
        ("passthrough", ["is new"]),
        *more,
    )


def once(machine):
    return Calibrated(machine, ensemble=False)


def scaled(*steps):
    return pipe(StandardScaler(), *steps)


CASES = {
    "SVC": ("matrix", "two", scaled(SVC(C=3))),
    "NuSVC": ("matrix", "four", pipe(MinMaxScaler(), NuSVC(kernel="poly", degree=2, coef0=1))),
    "SVC with probability": ("matrix", "four", scaled(SVC(probability=True))),
    "SVR": ("matrix", "value", pipe(RobustScaler(), MaxAbsScaler(), SVR())),
    "OneClassSVM": ("matrix", "two", scaled(OneClassSVM(nu=0.2))),
    "OneVsRestClassifier": ("matrix", "four", scaled(OneVsRestClassifier(SVC()))),
    "LinearSVC": ("matrix", "two", LinearSVC()),
    "LinearSVC of four": ("matrix", "four", scaled(LinearSVC())),
    "LinearSVR": ("matrix", "value", LinearSVR()),
    "calibrated SVC": ("matrix", "two", scaled(once(SVC()))),
    "calibrated SVC of four": ("matrix", "four", scaled(once(SVC()))),
    "calibrated LinearSVC": ("matrix", "two", once(LinearSVC())),
    "calibrated LinearSVC of four": ("matrix", "four", once(LinearSVC())),
    "ensemble of SVC": ("matrix", "two", Calibrated(SVC())),
    "ensemble of SVC of four": ("matrix", "four", scaled(Calibrated(SVC()))),
    "ensemble of polynomial SVC": ("matrix", "four", scaled(Calibrated(SVC(kernel="poly"), cv=2))),
    "ensemble of LinearSVC": ("matrix", "four", scaled(Calibrated(LinearSVC()))),
    "ensemble of pipelines": ("matrix", "two", Calibrated(scaled(PCA(3), SVC()), cv=3)),
    "Normalizer": ("matrix", "four", scaled(Normalizer(), SVC())),
    "other norms": ("matrix", "value", pipe(Normalizer("l1"), StandardScaler(), Normalizer("max"), SVR())),
    "PCA": ("matrix", "four", scaled(PCA(3, whiten=True), once(SVC()))),
    "PCA and LinearSVC": ("matrix", "two", pipe(PCA(3), LinearSVC())),
    "some columns of a matrix": ("matrix", "value", pipe(make_column_transformer((StandardScaler(), [3, 0])), SVR())),
    "codes in a matrix": ("codes", "two", pipe(OneHotEncoder(), SVC())),
    "records": ("table", "four", pipe(columns(strategy="constant"), SVC())),
    "records and LinearSVC": ("table", "two", pipe(columns(), LinearSVC())),
    "calibrated records": ("table", "four", pipe(columns(), once(SVC()))),
    "ensemble of records": ("table", "two", pipe(columns(), Calibrated(SVC(), cv=2))),
    "steps within columns": (
        "table",
        "value",
        pipe(columns((pipe(SimpleImputer(), Normalizer(), PCA(1)), NUMBERS), (OrdinalEncoder(), ["plan"])), SVR()),
    ),
    "records with text": ("table", "four", pipe(columns((TfidfVectorizer(), "note")), Calibrated(LinearSVC()))),
    "text": ("texts", "four", pipe(TfidfVectorizer(stop_words="english"), LinearSVC())),
    "pairs of words": (
        "texts",
        "four",
        pipe(TfidfVectorizer(ngram_range=(1, 2), sublinear_tf=True, min_df=2), once(LinearSVC())),
    ),
    "counts": ("texts", "value", pipe(CountVectorizer(), LinearSVR())),
    "text and a kernel": ("texts", "two", pipe(TfidfVectorizer(norm="l1"), TruncatedSVD(6), once(SVC()))),
}

OTHERS = {
    "isotonic": ("matrix", "two", Calibrated(LinearSVC(), method="isotonic")),
    "logistic": ("matrix", "two", LogisticRegression()),
    "products": ("matrix", "two", pipe(PolynomialFeatures(), SVC())),
    "characters": ("texts", "two", pipe(TfidfVectorizer(analyzer="char"), LinearSVC())),
    "pattern": ("texts", "two", pipe(TfidfVectorizer(token_pattern=r"\S+"), LinearSVC())),
    "capitals": ("texts", "two", pipe(TfidfVectorizer(lowercase=False), LinearSVC())),
    "triples": ("texts", "two", pipe(TfidfVectorizer(ngram_range=(1, 3)), LinearSVC())),
    "binary": ("texts", "two", pipe(CountVectorizer(binary=True), LinearSVC())),
    "twins": ("table", "two", pipe(make_column_transformer((OneHotEncoder(), ["twins"])), SVC())),
    "stop words": ("texts", "two", pipe(TfidfVectorizer(ngram_range=(1, 2), stop_words="english"), LinearSVC())),
}

answers = {}
for name, (kind, labels, pipeline) in {**CASES, **OTHERS}.items():
    rows, later = INPUTS[kind][:FITTED], INPUTS[kind][FITTED:]
    save_onnx(pipeline.fit(rows, LABELS[labels][:FITTED]), rows, f"{name}.onnx")
    answers[name] = {"input": kind, "predict": pipeline.predict(later).tolist()}
    if hasattr(pipeline, "predict_proba"):
        answers[name]["classes"] = pipeline.classes_.tolist()
        answers[name]["probabilities"] = pipeline.predict_proba(later).tolist()

# With no recipe, skl2onnx keeps float64 and whole numbers, and writes other operators for them.
for name, kind, pipeline in [
    ("float64", "matrix", scaled(Normalizer(), PCA(3), Normalizer("l1"), LinearSVR())),
    ("float64 records", "table", pipe(make_column_transformer((pipe(SimpleImputer(), StandardScaler()), NUMBERS), (OneHotEncoder(), ["floor", "plan"])), LinearSVR())),
]:
    rows = INPUTS[kind]
    onnx.save(to_onnx(pipeline.fit(rows[:FITTED], strength[:FITTED]), rows[:1]), f"{name}.onnx")
    answers[name] = {"input": kind, "predict": pipeline.predict(rows[FITTED:]).tolist()}

table[FITTED:].to_csv("table.csv", index=False)
inputs = {
    "matrix": matrix[FITTED:].tolist(),
    "codes": [{"column 1": a, "column 2": b} for a, b in INPUTS["codes"][FITTED:].tolist()],
    "texts": texts[FITTED:],
    "table": json.loads(table[FITTED:].to_json(orient="records")),
}
print(json.dumps({"inputs": inputs, "answers": answers}))
