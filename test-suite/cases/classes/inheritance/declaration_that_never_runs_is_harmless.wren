//@ rule: classes.inheritance.built-in
if (false) {
  class Stack is List {}
}
System.print("fine") //> fine
