//@ rule: modules.syntax.name
// Commas separate variables, not modules.
import "./nuts", "./bolts" //! compile error
