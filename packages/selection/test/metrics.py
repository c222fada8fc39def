"""Scores the cases on standard input with scikit-learn."""

import json
import sys
import warnings

from sklearn import metrics as m

warnings.simplefilter("ignore")


def of_classes(case):
    truth, predicted, classes = case["truth"], case["predicted"], case["classes"]
    weighed = {"sample_weight": case.get("sampleWeight")}
    scores = {
        "accuracy": m.accuracy_score(truth, predicted, **weighed),
        "balancedAccuracy": m.balanced_accuracy_score(truth, predicted, **weighed),
        "confusion": m.confusion_matrix(truth, predicted, **weighed).flatten().tolist(),
        "logLoss": m.log_loss(truth, case["probabilities"], labels=classes, **weighed),
    }
    for name, score in [("precision", m.precision_score), ("recall", m.recall_score), ("f1", m.f1_score)]:
        scores[name] = [
            *(score(truth, predicted, average=way, **weighed) for way in ["macro", "weighted", "micro"]),
            *score(truth, predicted, labels=classes, average=None, **weighed),
        ]
    if len(set(truth)) == len(classes) == 2:
        later = [row[1] for row in case["probabilities"]]
        curve = m.roc_curve(truth, later, pos_label=classes[1], drop_intermediate=False, **weighed)
        scores["rocAuc"] = m.roc_auc_score(truth, later, **weighed)
        scores["roc"] = [*curve[0], *curve[1]]
        by_class = list(zip(*case["probabilities"]))
        scores["averagePrecision"] = [
            m.average_precision_score(truth, own, pos_label=label, **weighed) for label, own in zip(classes, by_class)
        ]
        precisions, recalls, thresholds = m.precision_recall_curve(truth, by_class[0], pos_label=classes[0], **weighed)
        scores["precisionRecall"] = [*precisions[:-1], *recalls[:-1], *thresholds]
        scores["falseAlarms"] = 1 - m.recall_score(truth, predicted, pos_label=classes[0], **weighed)
    elif len(set(truth)) == len(classes):
        scores["rocAuc"] = m.roc_auc_score(truth, case["probabilities"], multi_class="ovr", **weighed)
    return scores


def of_values(case):
    given = (case["truth"], case["predicted"])
    weighed = {"sample_weight": case.get("sampleWeight")}
    return {
        "mse": m.mean_squared_error(*given, **weighed),
        "mae": m.mean_absolute_error(*given, **weighed),
        "r2": m.r2_score(*given, **weighed),
    }


print(json.dumps([(of_classes if "classes" in case else of_values)(case) for case in json.load(sys.stdin)]))
