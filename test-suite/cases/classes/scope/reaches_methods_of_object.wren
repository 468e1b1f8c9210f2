//@ rule: classes.scope.implicit-this, object.to-string.default
class Plain {
  construct new() {}
  about { "%(type): %(toString == this.toString)" }
}
System.print(Plain.new().about) //> Plain: true
