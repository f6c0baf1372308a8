// The least that a Node server can do for the same request: read it, parse its JSON, and answer. It solves a list.
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { lbsl } from "../core/index.js";

const server = createServer((request, response) => {
  const chunks: Buffer[] = [];
  request.on("data", (chunk) => chunks.push(chunk));
  request.on("end", () => {
    const { s, inputs } = JSON.parse(Buffer.concat(chunks).toString());
    const answer = inputs ? { results: inputs.map((one: string) => ({ length: lbsl(one) })) } : { length: s.length };
    response.setHeader("Content-Type", "application/json");
    response.end(JSON.stringify(answer));
  });
});
server.listen(0, "127.0.0.1", () => console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`));
