//@ rule: attributes.runtime.next-definition-only
class One {
  #!final
  stop() {}
}
class Two {
  go() {}
}
System.print(Two.attributes) //> null
