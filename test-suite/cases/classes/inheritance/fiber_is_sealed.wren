//@ rule: classes.inheritance.built-in
// The declaration fails when it runs, so earlier output appears.
System.print("before") //> before
class Task is Fiber {} //! runtime error: Class 'Task' cannot inherit from built-in class 'Fiber'.
