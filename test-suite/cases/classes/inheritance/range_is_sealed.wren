//@ rule: classes.inheritance.built-in
{
  class Span is Range {} //! runtime error: Class 'Span' cannot inherit from built-in class 'Range'.
}
