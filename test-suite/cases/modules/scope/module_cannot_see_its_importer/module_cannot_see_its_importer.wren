//@ rule: modules.scope.separate, modules.failure.compile-error
// The name is undefined in the other module, which therefore does not compile.
var Password = "swordfish"
import "./snoop" //! runtime error
