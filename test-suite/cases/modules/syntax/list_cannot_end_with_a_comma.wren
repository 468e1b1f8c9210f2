//@ rule: grammar.statement.import
// The comma asks for another name.
{
  import "./tools" for Wrench,
} //! compile error
