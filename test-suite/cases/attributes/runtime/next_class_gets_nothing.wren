//@ rule: attributes.runtime.next-definition-only
#!first
class One {}
class Two {}
#!third
class Three {}
System.print(Two.attributes) //> null
for (entry in Three.attributes.self[null]) System.print(entry) //> third:[null]
