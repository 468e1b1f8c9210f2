//@ rule: lexical.raw.first-line
var text = """
ab"""
System.print(text.bytes.toList) //> [97, 98]
