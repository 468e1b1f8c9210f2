//@ rule: lexical.raw.crlf
// Every line of this file ends with CR LF.
var rows = """a
b"""
System.print(rows.bytes.toList) //> [97, 10, 98]
