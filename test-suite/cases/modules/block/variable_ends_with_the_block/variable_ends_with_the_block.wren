//@ rule: modules.block.local
// No module variable was made.
{
  import "./crest" for Motto
}
System.print(Motto) //! compile error
