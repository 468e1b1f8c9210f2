//@ rule: attributes.runtime.self
#!boiler(hot)
class Engine {}
System.print(Engine.attributes.self.containsKey(null)) //> false
System.print(Engine.attributes.self.keys.toList) //> [boiler]
