//@ rule: lexical.raw.last-line
var kept = """a
 b """
for (line in kept.split("\n")) System.print("[%(line)]")
//> [a]
//> [ b ]
