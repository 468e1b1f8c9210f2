//@ rule: lexical.raw.form
var one = """"x"""
var two = """""x"""
System.print([one, two]) //> ["x, ""x]
