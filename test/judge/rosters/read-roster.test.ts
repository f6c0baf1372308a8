import { stringify } from "csv-stringify/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../../judge/errors/input-error.js";
import { checkPeople } from "../../../judge/rosters/people.js";
import { readRoster, readRosterWithNotes } from "../../../judge/rosters/read-roster.js";

const read = (content) => readRoster(Buffer.from(content));
const latin1 = (text) => Buffer.from(text, "latin1");
const ADA = { name: "Ada Example", email: "ada@example.org" };
const ZOE = { name: "Zoë Sample", email: "zoe@example.org" };

test.each([
  ["semicolons, and the address first", "email;name\nada@example.org;Ada Example\nzoe@example.org;Zoë Sample\n"],
  [
    "Excel's Unicode text",
    Buffer.from(
      "\ufeffFirst name\tLast name\tE-mail\r\nAda\tExample\tada@example.org\r\nZoë\tSample\tzoe@example.org\r\n",
      "utf16le",
    ),
  ],
  ["Excel's code page", latin1("Name,Email\r\nAda Example,ada@example.org\r\nZoë Sample,zoe@example.org\r\n")],
  [
    "a title, empty rows and a sum",
    "sep=,\nCandidates,\nSpring 2027,\n,\nName,Email\n\nAda Example,ada@example.org\n,\nZoë Sample,zoe@example.org\nTotal,2",
  ],
  ["German headings", "Name;Vorname;E-Mail-Adresse\nExample;Ada;ada@example.org\nSample;Zoë;zoe@example.org"],
  [
    "Brightspace's marks",
    "OrgDefinedId,Last Name,First Name,Email,End-of-Line Indicator\n#1,Example,Ada,ada@example.org,#\n#2,Sample,Zoë,zoe@example.org,#",
  ],
  ["numbers under Student", "Student,Student name,Email\n7,Ada Example,ada@example.org\n9,Zoë Sample,zoe@example.org"],
  ["plural headings", "Names,Emails\nAda Example,ada@example.org\nZoë Sample,zoe@example.org"],
  ["no known heading", "Kuka,Osoite\nAda Example,ada@example.org\nZoë Sample,zoe@example.org"],
  [
    "a tutor's address",
    "Name,Tutor,Your email\nAda Example,t@example.org,ada@example.org\nZoë Sample,t@example.org,zoe@example.org",
  ],
  ["a company called Total", "Company,Name,Email\nTotal,Ada Example,ada@example.org\nOther,Zoë Sample,zoe@example.org"],
  ["no headings", "1\tAda Example\tada@example.org\n2\tZoë Sample\tzoe@example.org"],
  ["typed commas", "Ada Example, ada@example.org\nZoë Sample, zoe@example.org"],
  ["a mail program's form", '"Ada Example" <ada@example.org>\nZoë Sample <zoe@example.org>'],
  ["Markdown", "| Name | Email |\n|---|---|\n| Ada Example | ada@example.org |\n| Zoë Sample | zoe@example.org |"],
])("reads a table with %s", (_, content) => {
  expect(read(content)).toEqual([ADA, ZOE]);
});

test("reads Canvas's gradebook, without its rows that are nobody", () => {
  const rows = [
    "Student,ID,SIS User ID,SIS Login ID,Section,Brackets (101)",
    ",,,,,Manual Posting",
    "    Points Possible,,,,,100",
    '"Example, Ada",1001,s1,ada,A,',
    '"Sample, Bo",1002,s2,bo,A,',
    '"Sample, Bo",1003,s3,bo2,A,',
    '"Student, Test",1004,,,A,',
  ];
  expect(read(rows.join("\n"))).toEqual(
    ["Example, Ada", "Sample, Bo (1002)", "Sample, Bo (1003)"].map((name) => ({ name })),
  );
});

test("takes GitHub Classroom's identifier where it has no name", () => {
  const content =
    'identifier,github_username,github_id,name\nada@example.org,ada,1,Ada Example\nbo@example.org,"","",""';
  expect(read(content)).toEqual([ADA, { name: "bo@example.org", email: "bo@example.org" }]);
});

test("reads each person's minutes", () => {
  const people = read("Name;Time (min)\na;45\nb;\nc;67,5\nd;90 min");
  expect(people.map(({ minutes }) => minutes)).toEqual([45, undefined, 67.5, 90]);
});

test.each([
  ["\r\n a \r\n\r\nb\r", ["a", "b"]],
  ["Full name\na\nb\n", ["a", "b"]],
  ["Name", ["Name"]],
  ["Candidate 1\nCandidate 2", ["Candidate 1", "Candidate 2"]],
  ["Example, Ada\nSample, Bo, Jr.\nc", ["Example, Ada", "Sample, Bo, Jr.", "c"]],
  ["Name\nExample, Ada", ["Example, Ada"]],
  ['name,,\n"a, ""b""",,\n,,\nc', ['a, "b"', "c"]],
  ["To invite on Monday:\n- a\n- b", ["a", "b"]],
  ["Maria\nTom\nSid\nPriya\nLee", ["Maria", "Tom", "Sid", "Priya", "Lee"]],
  ["Sid\nTom", ["Sid", "Tom"]],
  ["Min\nTom", ["Min", "Tom"]],
  ["Maria\nPerson\nTom", ["Maria", "Person", "Tom"]],
  ["SID\n1001\n1002", ["1001", "1002"]],
  ["Spring 2027\nStudents\na\nb", ["a", "b"]],
  ["1001\n1002", ["1001", "1002"]],
])("reads the plain list %j", (text, names) => {
  expect(readRoster(text)).toEqual(names.map((name) => ({ name })));
});

test.each([
  ["", "holds no name"],
  ["name,email\n", "holds no name"],
  ["Ada,Example\nBo,Sample", "2 columns and no headings"],
  ["Who,Team,Email\nAda,Red,ada@example.org", 'head it "name"'],
  ["Name,Candidate\nAda,Bo", 'the columns "Name" and "Candidate"'],
  ["name,email\nAda,ada(at)example.org", 'row 2: "ada(at)example.org" is no email'],
  ["name,email\nExample, Ada,ada@example.org", "row 2: it has more cells"],
  ["name,email\nAmy,amy@example.org\nAmy,AMY@EXAMPLE.ORG", 'row 3: "AMY@EXAMPLE.ORG" is in row 2 too'],
  ["Name,Home,Office\nAda,a@example.org,b@example.org", 'the columns "Home" and "Office"'],
  ["name,minutes\nAda,45\n,30", "row 3: it has no name"],
  ["name,minutes\nAda,0:45", 'row 2: the minutes must be a number over 0, up to 10080, not "0:45"'],
  ["name,team\nAda,Red\nExported on 1 May 2027,", "row 3: "],
  ['name,team\n"Ada,Red', "a quote is never closed"],
  [latin1("name\nDvo\xf8\xe1k"), '"Dvoøák" may be "Dvořák"'],
  [latin1("name\n\xc0\xed\xed\xe0"), "encoding is in doubt"],
  [latin1("name\nJos\x8e"), "encoding is in doubt"],
  ["name\nZoÃ«", "has lost letters"],
  ["name\n?ukasz", "has lost letters"],
  [latin1("PK\x03\x04\x14\0\x06\0\x08"), "not plain text"],
  ["é\nb\ne\u0301", "is there twice"],
  ["a\u001b[2J", '"a\\u001b[2J" is no name'],
  ["a".repeat(256), "from 1 to 255"],
])("refuses list %#", (content, cause) => {
  expect(() => read(content)).toThrow(InputError);
  expect(() => read(content)).toThrow(cause);
});

test.each([
  ["Your name,University email,Minutes allowed\nAda Example,ada@example.org,90", { ...ADA, minutes: 90 }],
  ["Name,Address,Slot\nAda Example,ada@example.org,90 min", { ...ADA, minutes: 90 }],
  ["Ada Example,ada@example.org,90 min", { ...ADA, minutes: 90 }],
  ["Name,Address,Extra minutes,Min score\nAda Example,ada@example.org,15,60", ADA],
])("tells the columns of %j by what they hold", (text, person) => {
  expect(readRoster(text)).toEqual([person]);
});

test("says which columns were used, and which rows were left out", () => {
  const text = "Spring 2027\nName,Emails,Mark\nAda,ada@example.org,70\n# Bo,bo@example.org,\nTotal,,70";
  expect(readRosterWithNotes(text).notes).toEqual([
    '1 person. Names from "Name", emails from "Emails", no column of minutes.',
    'Other columns: "Mark".',
    'Row 1 is left out (above the headings): "Spring 2027".',
    'Row 4 is left out (a comment): "# Bo, bo@example.org".',
    'Row 5 is left out (a sum): "Total, 70".',
  ]);
});

test("names a row that it took for headings without knowing any of them, since that may be a person", () => {
  const { notes } = readRosterWithNotes("Ada,none\nBo,bo@example.org\nCy,cy@example.org");
  expect(notes).toContain('Row 1 is left out (taken for the headings): "Ada, none".');
});

test("refuses more people than any round has", () => {
  expect(() => checkPeople(Array.from({ length: 1001 }, (_, i) => ({ name: `${i}` })))).toThrow("1001 names");
});

test("gives back whatever people were saved, in any layout", () => {
  const layout = fc.record({
    names: fc.uniqueArray(fc.stringMatching(/^[A-Zé候][a-z,;'|]{0,6}( [A-Z][a-z]{1,6})?$/), {
      minLength: 1,
      maxLength: 6,
    }),
    columns: fc.shuffledSubarray(["name", "email", "minutes", "team"], { minLength: 4 }),
    delimiter: fc.constantFrom(",", ";", "\t"),
    quoted: fc.boolean(),
  });
  const saved = fc.property(layout, ({ names, ...options }) => {
    const people = names.map((name, i) => ({ name, email: `p${i}@example.org`, minutes: 30 + i }));
    const rows = people.map((person) => ({ ...person, team: "a, b; c" }));
    expect(read(stringify(rows, { ...options, header: true }))).toEqual(people);
  });
  fc.assert(saved);
});
