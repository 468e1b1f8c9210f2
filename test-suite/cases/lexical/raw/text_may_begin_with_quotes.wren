//@ rule: lexical.raw.adjacent-quotes
var one = """"x"""
var two = """""x"""
System.print([one, two]) //> ["x, ""x]
