import { expect, it } from "vitest";

export type Send = (path: string, init?: RequestInit) => Promise<Response> | Response;

/** What /lbsl and /lbs must do, wherever they run. */
export function solvesOverHttp(send: Send): void {
  const post = (path: string, body: string, type = "application/json") =>
    send(path, { method: "POST", headers: { "Content-Type": type }, body });

  async function httpErrorOf(pending: ReturnType<Send>, status: number) {
    const response = await pending;
    expect(response.status).toBe(status);
    expect(response.headers.get("Content-Type")).toMatch(/^application\/problem\+json/);
    const problem = await response.json();
    expect(problem.status).toBe(status);
    return problem;
  }

  it("answers /lbsl by POST and by GET", async () => {
    expect(await (await post("/lbsl", '{"s": ")()())"}')).json()).toEqual({ length: 4 });
    expect(await (await send("/lbsl?s=(()")).json()).toEqual({ length: 2 });
    expect(await (await send("/lbsl?s=%28%28%29%29")).json()).toEqual({ length: 4 });
    expect(await (await send("/lbsl?s=")).json()).toEqual({ length: 0 });
  });

  it("answers /lbs with the leftmost segment", async () => {
    const leftmost = { length: 2, start: 1, end: 3, segment: "()" };
    expect(await (await post("/lbs", '{"s": "(()(()"}')).json()).toEqual(leftmost);
    expect(await (await send("/lbs?s=(()(()")).json()).toEqual(leftmost);
  });

  it("answers a list in order, each item as it would one string", async () => {
    const inputs = [")()())", "", "(()(()"];
    for (const path of ["/lbsl", "/lbs"]) {
      const ask = async (request) => (await post(path, JSON.stringify(request))).json();
      expect(await ask({ inputs })).toEqual({ results: await Promise.all(inputs.map((s) => ask({ s }))) });
      expect(await ask({ inputs: [] })).toEqual({ results: [] });
    }
  });

  it.each([
    [
      ["()", "(x"],
      400,
      { index: 1, character: "x", position: 1, detail: expect.stringMatching(/^inputs\[1\]: stray/) },
    ],
    [["()", "", null], 400, { index: 2, detail: "inputs[2] must be a string, not null" }],
    ["()", 400, { detail: expect.stringContaining("must be an array") }],
    [Array(20_001).fill(""), 413, { detail: expect.stringContaining("20,000 strings, not 20,001") }],
    [Array(2).fill("(".repeat(2_500_001)), 413, { detail: expect.stringContaining("5,000,000 characters in all") }],
  ])("refuses bad list %#", async (inputs, status, problem) => {
    expect(await httpErrorOf(post("/lbsl", JSON.stringify({ inputs })), status)).toMatchObject(problem);
  });

  it("reads JSON that curl calls a form, or that starts with a byte order mark", async () => {
    expect(await (await post("/lbsl", '{"s": "()"}', "application/x-www-form-urlencoded")).json()).toEqual({
      length: 2,
    });
    expect(await (await post("/lbsl", '\ufeff{"s": "()"}', "text/plain")).json()).toEqual({ length: 2 });
  });

  it("takes five million characters", async () => {
    const s = "(".repeat(2_500_000) + ")".repeat(2_500_000);
    expect(await (await post("/lbsl", JSON.stringify({ s }))).json()).toEqual({ length: 5_000_000 });
    expect((await (await post("/lbs", JSON.stringify({ s }))).json()).segment === s).toBe(true);
  });

  it.each([5_000_001, 5_500_000])("refuses %i characters with a 413", async (length) => {
    const { detail } = await httpErrorOf(post("/lbsl", JSON.stringify({ s: "(".repeat(length) })), 413);
    expect(detail).toContain("up to 5,000,000 characters");
  });

  it.each([
    ["{}", '"s" is missing'],
    ['{"s": 4}', '"s" must be a string, not a number'],
    ['{"s": null}', '"s" must be a string, not null'],
    ['{"s": ["("]}', '"s" must be a string, not an array'],
    ['{"s": "", "inputs": []}', "not both"],
    ['["(()"]', "must be an object"],
    ['{"s": "(', "not valid JSON"],
    ["", "the body is empty"],
  ])("refuses the body %j with a 400", async (body, cause) => {
    expect((await httpErrorOf(post("/lbsl", body), 400)).detail).toContain(cause);
  });

  it.each(["/lbsl", "/lbs"])("lets a page of any origin call %s, and read its errors", async (path) => {
    const headers = { Origin: "https://elsewhere.example" };
    const asked = { "Access-Control-Request-Method": "POST", "Access-Control-Request-Headers": "content-type" };
    const answers = [
      await send(path, { method: "OPTIONS", headers: { ...headers, ...asked } }),
      await send(`${path}?s=()`, { headers }),
      await send(path, { method: "POST", headers, body: '{"s": "()"}' }),
      await send(path, { method: "POST", headers, body: "{" }),
    ];
    expect(answers.map(({ ok, headers }) => [ok, headers.get("Access-Control-Allow-Origin")])).toEqual(
      [true, true, true, false].map((ok) => [ok, "*"]),
    );
    expect(answers[0]?.headers.get("Access-Control-Allow-Headers")).toMatch(/content-type/i);
  });

  it("refuses a GET with no s", async () => {
    expect((await httpErrorOf(send("/lbsl"), 400)).detail).toContain('"s" is missing');
  });

  it.each(["/lbsl", "/lbs"])("names a stray character and its position, at %s", async (path) => {
    const problem = await httpErrorOf(post(path, '{"s": "(()é)"}'), 400);
    expect(problem).toMatchObject({ character: "é", position: 3, detail: expect.stringMatching(/"é".*position 3/) });
  });
}
