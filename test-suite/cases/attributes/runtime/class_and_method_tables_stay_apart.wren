//@ rule: attributes.runtime.next-definition-only
#!level = outer
class Nest {
  #!level = inner
  sit() {}
  fly() {}
}
System.print(Nest.attributes.self) //> {null: {level: [outer]}}
System.print(Nest.attributes.methods) //> {sit(): {null: {level: [inner]}}}
