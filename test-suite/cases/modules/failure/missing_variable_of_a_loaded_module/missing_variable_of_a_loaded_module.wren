//@ rule: modules.failure.no-variable
// The name differs only in case.
import "./menu" for Soup
System.print(Soup) //> leek
import "./menu" for soup //! runtime error
