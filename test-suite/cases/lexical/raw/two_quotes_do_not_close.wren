//@ rule: lexical.raw.unterminated
//! compile error at line 4
System.print("""three""")
var short = """only two""