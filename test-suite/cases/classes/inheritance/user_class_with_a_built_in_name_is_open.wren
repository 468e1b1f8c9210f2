//@ rule: classes.inheritance.built-in
// The check is on the class, not on its name.
{
  class List {}
  class Stack is List {}
  System.print(Stack.supertype) //> List
}
