// Routes a message to a team: GET /?message=where+is+my+parcel
// intents.csv was written and labelled by a language model, for this example.

import { loadModel } from "maxmargin/predict";
import bytes from "./model.mmsvm";

// Below this decision value, a person reads the message.
const MIN_CONFIDENCE = -0.25;

let loading;

export default {
  async fetch(request) {
    const message = new URL(request.url).searchParams.get("message");
    if (!message) return Response.json({ error: "Add ?message=..." }, { status: 400 });
    loading ??= loadModel(bytes);
    const [[best]] = (await loading).top([message], { minConfidence: MIN_CONFIDENCE });
    return Response.json({ team: best?.label ?? "a person", confidence: best?.confidence });
  },
};
