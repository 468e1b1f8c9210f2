//@ rule: variables.scope.local
import "./cellar" for Wine
System.print(Wine) //> red
import "./cellar" for Cider //! runtime error
