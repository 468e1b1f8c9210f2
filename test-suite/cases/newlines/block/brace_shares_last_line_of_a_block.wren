//@ rule: newlines.block.statement-body
{
  System.print("last") } //! compile error
