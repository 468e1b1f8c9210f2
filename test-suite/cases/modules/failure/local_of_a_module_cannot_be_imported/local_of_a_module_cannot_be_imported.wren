//@ rule: modules.failure.no-variable
// A variable in a top-level block is not a top-level variable.
import "./diary" for Cover
System.print(Cover) //> plain
{
  import "./diary" for Entry //! runtime error
}
