//@ rule: lexical.raw.first-line
var gap = """

a"""
System.print(gap == "\na") //> true
System.print(gap.count) //> 2
