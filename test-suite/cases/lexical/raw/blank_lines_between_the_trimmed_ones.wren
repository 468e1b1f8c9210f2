//@ rule: lexical.raw.only-blank-lines, lexical.raw.first-line
var two = """

"""
var three = """


"""
var spaced = """
  
"""
System.print(two.bytes.toList) //> []
System.print(three.bytes.toList) //> [10]
System.print(spaced.bytes.toList) //> [32, 32]
