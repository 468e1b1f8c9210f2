//@ rule: attributes.runtime.methods
#!public
class Api {
  #internal
  flush() {}
}
System.print(Api.attributes.methods) //> null
