//@ rule: lexical.interpolation.nested
var ranks = {"mate": 2}
System.print("rank %(ranks["mate"]) of %("three")") //> rank 2 of three
