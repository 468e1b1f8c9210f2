//@ rule: classes.declaration.ordinary-variable
{
  class Twin {}
  class Twin {} //! compile error
}
