//@ rule: variables.declare.other-forms
// A class's own name is looked up like any other module variable.
class Mirror {
  static image { Mirror }
}
var original = Mirror
Mirror = 7
System.print(original.image) //> 7
