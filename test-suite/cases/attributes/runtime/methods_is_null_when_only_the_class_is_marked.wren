//@ rule: attributes.runtime.absent-parts
#!public
class Api {
  #internal
  flush() {}
}
System.print(Api.attributes.methods) //> null
