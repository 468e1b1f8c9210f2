//@ rule: classes.inheritance.built-in
class Stack is List { //! runtime error: Class 'Stack' cannot inherit from built-in class 'List'.
  top { this[-1] }
}
