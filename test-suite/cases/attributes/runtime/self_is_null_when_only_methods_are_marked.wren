//@ rule: attributes.runtime.absent-parts
#unmarked
class Engine {
  #!loud
  start() {}
}
System.print(Engine.attributes.self) //> null
System.print(Engine.attributes.methods.count) //> 1
