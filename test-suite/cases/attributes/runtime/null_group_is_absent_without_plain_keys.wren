//@ rule: attributes.runtime.self
#!boiler(hot)
class Engine {}
System.print(Engine.attributes.self.containsKey(null)) //> false
for (key in Engine.attributes.self.keys) System.print(key) //> boiler
