// The chunks of an OpenAI-style stream.

export const streamOf = (chunks) =>
  `${chunks.map((chunk) => `data: ${JSON.stringify(chunk)}\n\n`).join('')}data: [DONE]\n\n`;
export const choice = (fields) => ({ choices: [{ index: 0, ...fields }] });
export const finish = (reason) => choice({ delta: {}, finish_reason: reason });
export const piece = (fields, name, text) =>
  choice({ delta: { tool_calls: [{ ...fields, function: { name, arguments: text } }] } });
