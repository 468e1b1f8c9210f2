//@ rule: variables.scope.local, modules.failure.no-variable
import "./cellar" for Wine
System.print(Wine) //> red
import "./cellar" for Cider //! runtime error
