//@ rule: modules.block.local, variables.lookup.undefined
// No module variable was made.
{
  import "./crest" for Motto
}
System.print(Motto) //! compile error
