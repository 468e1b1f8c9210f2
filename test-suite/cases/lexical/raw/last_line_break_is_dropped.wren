//@ rule: lexical.raw.last-line
var text = """ab
"""
System.print("[" + text + "]") //> [ab]
