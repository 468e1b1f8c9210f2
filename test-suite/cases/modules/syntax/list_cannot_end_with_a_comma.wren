//@ rule: grammar.expression.no-trailing-comma
// The comma asks for another name.
{
  import "./tools" for Wrench,
} //! compile error
