//@ rule: lexical.raw.adjacent-quotes
//! compile error at line 4
var spaced = """say "aye" """
var touching = """say "aye""""