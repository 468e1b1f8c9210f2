//@ rule: lexical.raw.unterminated
//! compile error at line 4
var closed = """done"""
var open = """not done