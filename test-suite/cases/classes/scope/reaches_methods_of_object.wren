//@ rule: classes.scope.implicit-this
class Plain {
  construct new() {}
  about { "%(type): %(toString)" }
}
System.print(Plain.new().about) //> Plain: instance of Plain
