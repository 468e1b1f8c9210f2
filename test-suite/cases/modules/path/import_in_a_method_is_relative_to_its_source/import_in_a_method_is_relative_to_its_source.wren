//@ rule: modules.path.lexical
// The method is called from the directory above.
import "./library/desk" for Desk
System.print(Desk.fetch()) //> library book
{
  import "./book" for Book
  System.print(Book) //> decoy
}
