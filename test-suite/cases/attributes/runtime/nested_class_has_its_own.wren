//@ rule: attributes.runtime.next-definition-only
class Outer {
  #!owner = method
  static build() {
    #!owner = nested
    class Inner {}
    return Inner
  }
}
System.print(Outer.build().attributes.self) //> {null: {owner: [nested]}}
System.print(Outer.attributes.methods["static build()"]) //> {null: {owner: [method]}}
System.print(Outer.attributes.self) //> null
