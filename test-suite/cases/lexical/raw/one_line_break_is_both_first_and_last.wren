//@ rule: lexical.raw.only-blank-lines, lexical.raw.first-line
var bare = """
"""
var blank = """  
    """
System.print([bare.count, blank.count]) //> [0, 0]
