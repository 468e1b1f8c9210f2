//@ rule: lexical.raw.form, lexical.source.final-newline
System.print("""first""") //> first
var last = """z"""