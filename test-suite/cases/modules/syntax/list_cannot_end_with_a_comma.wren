//@ rule: modules.syntax.for
// The comma asks for another name.
{
  import "./tools" for Wrench,
} //! compile error
