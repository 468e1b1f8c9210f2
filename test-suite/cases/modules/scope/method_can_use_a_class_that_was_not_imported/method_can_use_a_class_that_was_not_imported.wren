//@ rule: modules.scope.home
// The helper class is defined later in the other module.
import "./bakery" for Bakery
System.print(Bakery.bake().type) //> Loaf
