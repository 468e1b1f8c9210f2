//@ rule: lexical.raw.last-line
var gap = """a

"""
System.print(gap.toList.count) //> 2
System.print(gap.bytes[1]) //> 10
