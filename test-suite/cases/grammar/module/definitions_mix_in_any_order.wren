//@ rule: grammar.module.definitions
System.print("first") //> first
class Quay {}
var berth = Quay.name
if (true) System.print(berth) //> Quay
import "./signal" //> imported
class Jetty is Quay {}
System.print(Jetty.supertype) //> Quay
