//@ rule: lexical.raw.last-line, lexical.raw.form
System.print("""
"aye"
""") //> "aye"
