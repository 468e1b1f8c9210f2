//@ rule: attributes.syntax.forms
#draft
#version = 3
#review(needed, by = "Monday")
class Essay {
  #cached
  static words { 900 }
}
System.print(Essay.words) //> 900
