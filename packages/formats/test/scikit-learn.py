"""Saves models with the manual's recipe in the current folder, and prints what they predict."""

import json
import runpy

import numpy as np
import onnx
from onnx import TensorProto, helper, numpy_helper
from sklearn.preprocessing import MinMaxScaler, StandardScaler
from sklearn.svm import SVC, SVR, NuSVC, OneClassSVM

save_onnx = runpy.run_path("recipe.py")["save_onnx"]
with open("data.json", encoding="utf-8") as file:
    data = json.load(file)
x = np.array(data["x"])
onnx.checker.check_model(onnx.load("ours.onnx"), full_check=True)
answers = {}


def fit(name, svm, labels, scaler):
    rows = scaler.transform(x) if scaler else x
    svm.fit(rows[:60], data[labels][:60])
    answers[name] = {"predict": svm.predict(rows[60:]).tolist()}
    if getattr(svm, "probability", False):
        answers[name]["probabilities"] = svm.predict_proba(rows[60:]).ravel().tolist()
    return svm


def rewrite(name, before, constants=()):
    """Saves plain.onnx with other nodes in front, and with the nodes that converters put after."""
    model = onnx.load("plain.onnx")
    machine = model.graph.node[0]
    machine.input[0], machine.output[0] = before[-1].output[0], "vote"
    after = [
        helper.make_node("Cast", ["vote"], ["label"], to=TensorProto.INT64),
        helper.make_node("ZipMap", [machine.output[1]], ["map"], domain="ai.onnx.ml"),
    ]
    nodes = [*before, machine, *after]
    graph = helper.make_graph(nodes, name, model.graph.input, model.graph.output, constants)
    onnx.save(helper.make_model(graph), f"{name}.onnx")


standard = StandardScaler().fit(x)
for name, svm, labels, scaler in [
    ("two", SVC(C=3), "y", standard),
    ("several", SVC(probability=True, random_state=0), "words", standard),
    ("polynomial", NuSVC(nu=0.2, kernel="poly", degree=2, coef0=1), "words", standard),
    ("regression", SVR(), "targets", None),
    ("outliers", OneClassSVM(nu=0.2), "y", standard),
]:
    save_onnx(f"{name}.onnx", fit(name, svm, labels, scaler), scaler)

unit = MinMaxScaler().fit(x)
save_onnx("plain.onnx", fit("arithmetic", SVC(), "y", unit))
rewrite(
    "arithmetic",
    [
        helper.make_node("Cast", ["X"], ["cast"], to=TensorProto.FLOAT),
        helper.make_node("Mul", ["cast", "scale"], ["product"]),
        helper.make_node("Add", ["min", "product"], ["sum"]),
    ],
    [
        numpy_helper.from_array(unit.scale_.astype(np.float32), "scale"),
        helper.make_tensor("min", TensorProto.FLOAT, [x.shape[1]], unit.min_),
    ],
)
rewrite("normalised", [helper.make_node("Normalizer", ["X"], ["unit"], domain="ai.onnx.ml")])
print(json.dumps(answers))
