//@ rule: attributes.runtime.next-definition-only, classes.nested.own-context
class Outer {
  #!owner = method
  static build() {
    #!owner = nested
    class Inner {}
    return Inner
  }
}
System.print(Outer.build().attributes.self[null].toList) //> [owner:[nested]]
System.print(Outer.attributes.methods["static build()"][null].toList) //> [owner:[method]]
