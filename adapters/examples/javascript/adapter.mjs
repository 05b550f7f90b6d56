// JSON-RPC 2.0, one message a line on stdin and stdout.

import { createInterface } from "node:readline";
import { parseArgs } from "node:util";

import { INTERNAL_ERROR, INVALID_REQUEST, PARSE_ERROR, ProtocolError } from "./core/errors.mjs";
import { chooseReading } from "./core/readings.mjs";
import { call } from "./methods.mjs";

const failure = (id, code, message, data) => ({
  jsonrpc: "2.0",
  id,
  error: { code, message, data },
});

function answer({ id, method, params }) {
  try {
    return { jsonrpc: "2.0", id, result: call(method, params ?? {}) };
  } catch (error) {
    if (error instanceof ProtocolError) return failure(id, error.code, error.message, error.data);
    return failure(id, INTERNAL_ERROR, String(error));
  }
}

/** The reply to one line, or nothing if the line is a notification. */
function replyTo(line) {
  let request;
  try {
    request = JSON.parse(line);
  } catch {
    return failure(null, PARSE_ERROR, "The line is not JSON");
  }
  const id = request?.id ?? null;
  if (id !== null && typeof id === "object") {
    return failure(null, INVALID_REQUEST, "An id is a string or a number");
  }
  if (request?.jsonrpc !== "2.0" || typeof request.method !== "string") {
    return failure(id, INVALID_REQUEST, "The line is not a JSON-RPC 2.0 request");
  }
  return "id" in request ? answer(request) : undefined;
}

try {
  const { values } = parseArgs({ options: { reading: { type: "string", multiple: true } } });
  for (const choice of values.reading ?? []) chooseReading(choice);
} catch (error) {
  console.error(`${error.message}\nUsage: node adapter.mjs [--reading NAME=OPTION]...`);
  process.exit(2);
}

// A client that has hung up is owed no more replies.
process.stdout.on("error", (error) => process.exit(error.code === "EPIPE" ? 0 : 1));

createInterface({ input: process.stdin, crlfDelay: Infinity }).on("line", (line) => {
  const reply = line.trim() && replyTo(line);
  if (reply) process.stdout.write(`${JSON.stringify(reply)}\n`);
});
