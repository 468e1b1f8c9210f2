//@ rule: attributes.runtime.next-definition-only
#!level = outer
class Nest {
  #!level = inner
  sit() {}
  fly() {}
}
System.print(Nest.attributes.self[null]["level"]) //> [outer]
System.print([Nest.attributes.methods.count, Nest.attributes.methods["sit()"][null]["level"]]) //> [1, [inner]]
