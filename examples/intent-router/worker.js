// Routes a message to a team: GET /?message=where+is+my+parcel
// model.js is compiled from the model that is trained on intents.csv.
// intents.csv was written and labelled by a language model, for this example.

import { top } from "./model.js";

// Below this decision value, a person reads the message.
const MIN_CONFIDENCE = -0.25;

export default {
  fetch(request) {
    const message = new URL(request.url).searchParams.get("message");
    if (!message) return Response.json({ error: "Add ?message=..." }, { status: 400 });
    const [best] = top(message, { minConfidence: MIN_CONFIDENCE });
    return Response.json({ team: best?.label ?? "a person", confidence: best?.confidence });
  },
};
