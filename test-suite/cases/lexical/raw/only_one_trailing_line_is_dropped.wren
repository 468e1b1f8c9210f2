//@ rule: lexical.raw.last-line
var gap = """a

"""
System.print(gap.count) //> 2
System.print(gap.bytes[1]) //> 10
