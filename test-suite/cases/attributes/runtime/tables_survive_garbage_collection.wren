//@ rule: attributes.runtime.stored
#!tag(color = "amber")
class Note {}
System.gc()
var litter = (1..50).map {|n| {"n": [n]} }.toList
System.print(Note.attributes.self["tag"]) //> {color: [amber]}
