//@ rule: classes.declaration.lower-case-name
// Capitals are a convention.
class kettle {
  construct new() {}
  sound { "whistle" }
}
System.print(kettle.new().sound) //> whistle
