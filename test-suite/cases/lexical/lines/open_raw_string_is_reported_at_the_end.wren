//@ rule: lexical.lines.unterminated, lexical.raw.unterminated
//! compile error at line 5
var log = """first watch
second watch
dog watch