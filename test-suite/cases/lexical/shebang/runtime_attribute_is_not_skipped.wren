#!rig = "sloop"
//@ rule: lexical.shebang.attribute-on-first-line
class Yacht {}
System.print(Yacht.attributes.self[null]["rig"]) //> [sloop]
