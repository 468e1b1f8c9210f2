//@ rule: attributes.runtime.next-definition-only
#!first
class One {}
class Two {}
#!third
class Three {}
System.print(Two.attributes) //> null
System.print(Three.attributes.self[null].toList) //> [third:[null]]
