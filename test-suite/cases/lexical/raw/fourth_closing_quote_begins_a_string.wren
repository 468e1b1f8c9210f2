//@ rule: lexical.raw.form
//! compile error at line 4
var spaced = """say "aye" """
var touching = """say "aye""""