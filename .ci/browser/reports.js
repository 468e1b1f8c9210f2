// The reports under test, which the real command makes from real runs.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Markup that sets `window.ran` if a browser ever takes it for markup. */
export const MARKUP = `</script><!--<script>window.ran=1</script><img src=x onerror="window.ran=1">`;
export const HOSTILE_NAME = `<svg onload="window.ran=1">&amp;'`;
export const HOSTILE_PATH = `t/<i id=injected> "a" 100%/#b?c=&d.wren`;

/** @param {string} folder @param {string[]} words */
function conform(folder, ...words) {
  // A time-out on a busy machine would change what the report shows.
  if (words[0] === "run") words.splice(1, 0, "--timeout", "600");
  const ran = spawnSync(process.env.WREN_CONFORM ?? "", words, { cwd: folder, stdio: ["ignore", "ignore", "pipe"] });
  assert.ok(ran.status === 0 || ran.status === 1, `wren-conform ${words.join(" ")}: ${ran.error ?? ran.stderr}`);
}

/** @param {string} folder @param {Record<string, string>} files */
function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** The reference beside a port that has one fault of each depth. @param {string} folder */
function smallReport(folder) {
  write(folder, {
    "t/equal.wren": "//@ rule: range.class.equality\nSystem.print((1..3) == (1..3)) //> true\n",
    "t/unequal.wren": "//@ rule: range.class.equality\nSystem.print((1..3) == (1...4)) //> false\n",
    "t/bound.wren": "//@ rule: range.class.creation\n1..null //! runtime error: Right hand side of range must be a number.\n",
    "t/own/agreed.wren": 'System.print("true") //> neither\n',
    "port.sh": `case $1 in
      *bound*) printf 'Bad limit.\\n[main line 2] in (script)\\n' >&2; exit 70;;
      *) echo true;;
    esac`,
  });
  conform(folder, "run", "t", "--json", "reference.json");
  conform(folder, "run", "t", "--json", "port.json", "--impl", "port=sh port.sh");
  conform(folder, "report", "reference.json", "port.json", "--out", "site");
}

/** Markup in a name, a version, a path, a source, output and stderr. @param {string} folder */
function hostileReport(folder) {
  write(folder, {
    [HOSTILE_PATH]: `System.print(1) //> ${MARKUP}\n`,
    "t/plain.wren": "System.print(1) //> 1\n",
    "markup.txt": `${MARKUP}!\n${"W".repeat(1000)}\n`,
    "port.sh": String.raw`cat markup.txt; printf '\033[31m\342\200\256\377\000\n'; cat markup.txt >&2`,
  });
  conform(folder, "run", "t", "--json", "port.json", "--impl", "port=sh port.sh");
  const results = JSON.parse(readFileSync(join(folder, "port.json"), "utf8"));
  write(folder, { "port.json": JSON.stringify({ ...results, implementation: { name: HOSTILE_NAME, version: MARKUP } }) });
  conform(folder, "run", "t", "--json", "part.json", "--filter", "plain");
  conform(folder, "report", "port.json", "part.json", "--out", "site");
}

/** A port with a flaky test, an unproven pass and a fault in its API, in a report that links to a book. @param {string} folder */
function scoredReport(folder) {
  const api = "//@ rule: slots.array.count\n";
  write(folder, {
    "t/flaky.wren": "//@ rule: range.class.equality\nSystem.print(1) //> 1\n",
    "t/gadgets/valid.wren": "System.print(1) //> 1\n",
    "t/gadgets/valid_too.wren": "System.print(0 + 1) //> 1\n",
    "t/gadgets/invalid.wren": "var 1 //! compile error\n",
    "t/api/right.wren": `${api}System.print(1) //> 1\n`,
    "t/api/wrong.wren": `${api}System.print(2) //> 2\n`,
    "port.sh": `case $1 in
      *gadgets*) echo "[main line 1] Error: No gadgets." >&2; exit 65;;
      *flaky*) mkdir tried 2>/dev/null || echo 1;;
      *) echo 1;;
    esac`,
    "wren-conform.toml": '[impl.port]\ncommand = "sh port.sh"\n[impl.port-host]\ncommand = "sh port.sh"\nfeatures = ["host"]\n',
  });
  conform(folder, "run", "t", "--json", "reference.json");
  conform(folder, "run", "t", "--json", "port.json", "--impl", "port", "--retries", "1");
  conform(folder, "run", "t", "--json", "api.json", "--impl", "port-host", "--filter", "api/");
  conform(folder, "report", "reference.json", "port.json", "api.json", "--out", "site", "--book", "../book");
}

/** A port that is right until a test runs hot, and a run of only some variants. @param {string} folder */
function stressedReport(folder) {
  write(folder, { "t/one.wren": "System.print(1) //> 1\n", "port.sh": "echo 1" });
  conform(folder, "run", "t", "--stress", "--json", "reference.json");
  conform(folder, "run", "t", "--stress", "--json", "port.json", "--impl", "port=sh port.sh");
  conform(folder, "run", "t", "--stress", "nested", "--json", "part.json", "--impl", "part=sh port.sh");
  conform(folder, "report", "reference.json", "port.json", "part.json", "--out", "site");
}

/** The whole embedded suite in five columns, the last of which fails every test. @param {string} folder */
function fullReport(folder) {
  conform(folder, "run", "--json", "0.json");
  const results = JSON.parse(readFileSync(join(folder, "0.json"), "utf8"));
  for (const number of [1, 2, 3]) {
    write(folder, { [`${number}.json`]: JSON.stringify({ ...results, implementation: { name: `copy-${number}` } }) });
  }
  conform(folder, "run", "--json", "4.json", "--", "false");
  conform(folder, "report", "0.json", "1.json", "2.json", "3.json", "4.json", "--out", "site");
}

/** A fork that waives one method and has a test of its own, on a part of the embedded suite. @param {string} folder */
function forkReport(folder) {
  write(folder, {
    "own/wrong.wren": "System.print(4) //> 4\n",
    "own/root.wren": "System.print(9.squareRoot) //> 3\n",
    "wren-conform.toml": `[impl.fork]\ncommand = "sh -c 'echo 3'"\ntests = ["own"]\nwaive."Num.sqrt" = 'It is <b>squareRoot.'\n`,
  });
  conform(folder, "run", "--config", "wren-conform.toml", "--impl", "fork", "--filter", "^own/|^num/sqrt/", "--json", "fork.json");
  conform(folder, "report", "fork.json", "--out", "site");
}

/** A port that passes a test with imports of its own, but whose batch host crashes at its exit. @param {string} folder */
function batchReport(folder) {
  write(folder, {
    "t/area.wren": 'import "./parts/square" for Square\nSystem.print(Square.area) //> 4\n',
    "t/parts/square.wren": '//@ module\nimport "../../lib/side" for Side\nclass Square {\n  static area { Side * Side }\n}\n',
    "lib/side.wren": "var Side = 2\n",
    "batch.sh": 'while read -r _; do echo 4; echo "$WREN_CONFORM_END 0"; echo "$WREN_CONFORM_END 0" >&2; done; kill -SEGV $$',
    "wren-conform.toml": `[impl.port]\ncommand = "sh -c 'echo 4'"\nbatch = "sh batch.sh"\n`,
  });
  conform(folder, "run", "t", "--json", "reference.json");
  conform(folder, "run", "t", "--json", "port.json", "--impl", "port");
  conform(folder, "report", "reference.json", "port.json", "--out", "site");
}

/** The folders of the reports, in $REPORTS. They are made once, for all the browsers. */
export function made() {
  return [smallReport, scoredReport, stressedReport, hostileReport, fullReport, forkReport, batchReport].map((make) => {
    const folder = join(process.env.REPORTS ?? assert.fail("REPORTS must name a folder"), make.name);
    if (!existsSync(folder)) {
      mkdirSync(folder);
      make(folder);
    }
    return folder;
  });
}
