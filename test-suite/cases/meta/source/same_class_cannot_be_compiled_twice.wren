//@ rule: meta.source.redeclaration
import "meta" for Meta
System.print(Meta.compile("class Raft {}") is Fn) //> true
System.print(Meta.compile("class Raft {}")) //> null
