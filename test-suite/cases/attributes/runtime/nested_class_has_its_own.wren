//@ rule: attributes.runtime.next-definition-only, classes.nested.own-context
class Outer {
  #!owner = method
  static build() {
    #!owner = nested
    class Inner {}
    return Inner
  }
}
for (entry in Outer.build().attributes.self[null]) System.print(entry) //> owner:[nested]
for (entry in Outer.attributes.methods["static build()"][null]) System.print(entry) //> owner:[method]
