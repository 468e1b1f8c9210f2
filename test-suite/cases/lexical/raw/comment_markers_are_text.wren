//@ rule: lexical.raw.verbatim
var code = """/* open // rest"""
System.print(code) //> /* open // rest
System.print(code.count) //> 15
