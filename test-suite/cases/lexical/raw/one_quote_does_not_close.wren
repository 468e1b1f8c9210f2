//@ rule: lexical.raw.unterminated
//! compile error at line 3
System.print("""only one")