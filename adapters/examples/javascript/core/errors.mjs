// The protocol's errors.

export const PARSE_ERROR = -32700;
export const INVALID_REQUEST = -32600;
export const INTERNAL_ERROR = -32603;
const UNSUPPORTED = -32601;
const INVALID_PARAMS = -32602;
const REFUSED = 1;

export class ProtocolError extends Error {
  constructor(code, message, data) {
    super(message);
    this.code = code;
    this.data = data;
  }
}

export const unsupported = (message) => new ProtocolError(UNSUPPORTED, message);

export const invalid = (message) => new ProtocolError(INVALID_PARAMS, message);

export const refusal = (reason, data) => new ProtocolError(REFUSED, reason, { reason, ...data });

export const missingData = (series, date) => refusal("missing-market-data", { series, date });

export function refuseIf(condition, reason) {
  if (condition) throw refusal(reason);
}
